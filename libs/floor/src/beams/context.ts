import type { DesignBasis } from '@loadpath/design';
import { bandAlong, type Polygon } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import type { Analysis } from '../analysis/analysis';
import { type Nearby, nearby } from '../connections/nearby';
import { patchesOf } from '../model/patches';
import { supportPlanOf } from '../layout';
import type { StripSupport } from '../layout/types';
import type { Floor } from '../model/floor';
import { columnFinder } from '../model/loads';
import { footprintOf } from '../model/shapes';
import { type BeamLine, beamLinesOf, type Piece } from './lines';

interface Footprint {
  name: string;
  footprint: Polygon;
}

/** What every step of the beams' design works with. */
export interface BeamContext {
  floor: Floor;
  analysis: Analysis;
  basis: DesignBasis;
  lines: BeamLine[];
  /** Columns, walls and restraints that hold the floor. */
  supportsNear: Nearby<Footprint & { kind: StripSupport['kind']; isRound: boolean }>;
  piecesNear: Nearby<{ line: BeamLine; piece: Piece }>;
  /** Point loads, and the columns and walls that stand on the floor. */
  loadsNear: Nearby<Footprint>;
  /** The outlines of those, and of the line loads, the area loads and the heavier regions. */
  patchesNear: Nearby<Polygon>;
}

/** A point or a knife edge is given this size. */
const NO_SIZE: Length = 0.2;

export function beamContext(analysis: Analysis, basis: DesignBasis): BeamContext {
  const { floor } = analysis;
  const lines = beamLinesOf(floor.beams);
  const plan = supportPlanOf(floor);
  const speck = (at: Polygon[number]): Polygon =>
    footprintOf(at, { shape: 'rectangle', width: NO_SIZE, depth: NO_SIZE }, 0);
  const round = new Set(
    floor.columns.flatMap(({ name, section }) => (section.shape === 'circle' ? name : [])),
  );
  const supports = [
    ...plan.points.map(({ name, kind, at, footprint }) => ({
      name,
      kind,
      footprint: footprint.length > 2 ? footprint : speck(at),
      isRound: kind === 'column' && round.has(name),
    })),
    ...plan.lines
      .filter(({ kind }) => kind !== 'beam')
      .map(({ name, kind, from, to, width }) => ({
        name,
        kind,
        footprint: bandAlong([from, to], Math.max(width, NO_SIZE)),
        isRound: false,
      })),
  ];
  const columnAt = columnFinder(floor.columns);
  const loads = [
    ...[...floor.columns, ...floor.walls].filter(({ below }) => !below),
    ...floor.loads.flatMap((load) =>
      load.type === 'point' && !columnAt(load.at) ? { name: 'a point load', footprint: speck(load.at) } : [],
    ),
  ];
  const patches = [...loads.map(({ footprint }) => footprint), ...patchesOf(floor).flat()];
  const pieces = lines.flatMap((line) => line.pieces.map((piece) => ({ line, piece })));
  return {
    floor,
    analysis,
    basis,
    lines,
    supportsNear: nearby(supports, ({ footprint }) => footprint),
    piecesNear: nearby(pieces, ({ piece }) => piece.beam.footprint),
    loadsNear: nearby<Footprint>(loads, ({ footprint }) => footprint),
    patchesNear: nearby<Polygon>(patches, (outline) => outline),
  };
}

/** Each item near any part of a line, once. */
export function nearLine<Item>(line: BeamLine, near: Nearby<Item>, margin: Length): Item[] {
  return [...new Set(line.pieces.flatMap(({ beam }) => near(beam.footprint, margin)))];
}
