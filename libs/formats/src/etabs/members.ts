import type { SimpleSection } from '@loadpath/contracts/column';
import { bandAlong, contains, distance, type Point } from '@loadpath/geometry';
import { INCH, type Length } from '@loadpath/units';
import { cross, greatest, sum } from 'd3-array';
import { columnLinesOf, leastSideOf, shapeOf } from '../csi/columns';
import type { Conversion } from '../csi/conversion';
import { pointLoad } from '../csi/loads';
import { lettered, uniqueNames } from '../csi/model-loads';
import { GAP } from '../csi/outlines';
import { weighed } from '../csi/own-weight';
import { joined } from '../csi/runs';
import { STEP } from '../csi/space';
import { inPlan, type Load, type Material, type Segment, type Structure } from '../csi/structure';
import { stacksOf, wallLinesOf } from '../csi/walls';
import type { Floor } from './floors';

/** Thinner columns and walls are there only to hold loads or a mesh. */
const THINNEST: Length = 3 * INCH;

interface Member {
  name: string;
  material: Material;
  /** The whole of it. */
  weight: number;
}
export interface Column extends Member {
  at: Point;
  section: SimpleSection;
  angle?: number;
}
export interface Wall extends Member {
  line: Segment;
  thickness: Length;
  /** The file's label. */
  pier?: string;
  core?: string;
}

/** What stands under one floor. */
export interface Members {
  columns: Column[];
  walls: Wall[];
}

type Span = Record<'bottom' | 'top', Length>;

const overlapOf = (piece: Span, { bottom, z }: Floor): Length =>
  Math.max(0, Math.min(piece.top, z) - Math.max(piece.bottom, bottom));

/**
 * The piece that is most of a storey, where an unbroken stack reaches its floor from the one below. `startsPartway` says whether
 * one that starts higher, as on a stepped footing, counts too.
 */
function pieceIn<Piece extends Span>(
  pieces: readonly Piece[],
  floor: Floor,
  startsPartway: (z: Length) => boolean,
): Piece | undefined {
  const stack = stacksOf(pieces).find(
    ({ bottom, top }) =>
      top >= floor.z - STEP &&
      bottom < floor.z - STEP &&
      (bottom <= floor.bottom + STEP || startsPartway(bottom)),
  );
  return stack && greatest(stack.pieces, (piece) => overlapOf(piece, floor));
}

/** A floor's storey, and over the top floor the space where parapets stand. */
function spansOf(floors: readonly Floor[]): { span: Floor; level: number; isStorey: boolean }[] {
  const level = floors.length - 1;
  return [
    ...floors.map((span, own) => ({ span, level: own, isStorey: true })),
    { span: { ...floors[level], bottom: floors[level].z, z: Infinity }, level, isStorey: false },
  ];
}

/** The columns and walls of each storey, and as loads the weight of the pieces that hold no floor. */
export function membersOf(
  file: Structure,
  floors: readonly Floor[],
  conversion: Conversion,
): { members: Members[]; weights: Load[] } {
  const members = floors.map((): Members => ({ columns: [], walls: [] }));
  const weights = [
    ...addColumns(members, file, floors, conversion),
    ...addWalls(members, file, floors, conversion),
  ];
  return { members, weights };
}

function addColumns(
  members: Members[],
  { frames, patterns }: Structure,
  floors: readonly Floor[],
  conversion: Conversion,
): Load[] {
  const [{ ledger }, unique, spans] = [conversion, uniqueNames(), spansOf(floors)];
  return columnLinesOf(frames).flatMap((pieces) => {
    // A table of forces knows each storey's piece by its own label, and gives its forces in its own axes.
    const labels = new Set(pieces.map((piece) => piece.name));
    const names = new Map([...labels].map((label) => [label, unique(lettered('C', label))]));
    return spans.flatMap(({ span, level, isStorey }) => {
      const weight = sum(pieces, (piece) => piece.section.weight * overlapOf(piece, span));
      const piece = isStorey ? pieceIn(pieces, span, () => true) : undefined;
      const [section, name = ''] = [
        piece && shapeOf(piece, conversion),
        names.get((piece ?? pieces[0]).name),
      ];
      if (piece && section && leastSideOf(section) >= THINNEST) {
        if (distance(inPlan(piece.ends[0]), piece.at) > 10 * GAP)
          ledger.change('Sloping columns are taken as upright, under their tops', name);
        members[level].columns.push({
          name,
          at: piece.at,
          section,
          angle: piece.angle % 360 || undefined,
          material: piece.section.material,
          weight,
        });
        return [];
      }
      if (!pieces.some((each) => overlapOf(each, span) > GAP)) return [];
      ledger.leaveOut('lengths of column that hold no floor, though their weight is kept', name);
      return weighed(patterns, (pattern, times) => [
        pointLoad(pattern, pieces[0].at, floors[level].z, { Pz: -times * weight }),
      ]);
    });
  });
}

function addWalls(
  members: Members[],
  { areas, patterns, restraints }: Structure,
  floors: readonly Floor[],
  { ledger }: Conversion,
): Load[] {
  const [unique, names] = [uniqueNames(), new Map<string, string>()];
  // A pier's name is kept for the wall or the core that is the whole of it.
  const piers = new Set(areas.flatMap(({ pier }) => pier ?? []));
  for (const pier of piers) unique(pier);
  const counts = new Map<string | undefined, number>();
  const nameOf = (line: Segment, pier?: string): string => {
    const key = [pier, ...line.flat().map(Math.round)].join();
    if (!names.has(key)) counts.set(pier, (counts.get(pier) ?? 0) + 1);
    const name = names.get(key) ?? unique(`${pier === undefined ? 'W' : `${pier}-`}${counts.get(pier)}`);
    names.set(key, name);
    return name;
  };
  const isHeld = (line: Segment, z: Length): boolean =>
    restraints.some(({ at }) => Math.abs(at[2] - z) < GAP && contains(bandAlong(line, GAP), inPlan(at), GAP));
  return cross(wallLinesOf(areas), spansOf(floors)).flatMap(([stretches, { span, level, isStorey }]) => {
    const parts = stretches
      .filter(({ lifts }) => lifts.some((lift) => overlapOf(lift, span) > GAP))
      .map(({ line, lifts }) => ({
        line,
        lift: isStorey ? pieceIn(lifts, span, (z) => isHeld(line, z)) : undefined,
        load: sum(lifts, (lift) => lift.plate.weight * overlapOf(lift, span)),
      }));
    const runs = joined(parts, ({ lift, load }) =>
      lift ? [lift.plate.thickness, lift.plate.material.name, lift.pier].join() : load.toPrecision(6),
    );
    return runs.flatMap(({ line, lift, load }) => {
      if (lift && lift.plate.thickness >= THINNEST && distance(...line) > lift.plate.thickness) {
        const { thickness, material } = lift.plate;
        members[level].walls.push({
          name: nameOf(line, lift.pier),
          line,
          thickness,
          material,
          pier: lift.pier,
          weight: load * distance(...line),
        });
        return [];
      }
      const { name, z } = floors[level];
      ledger.leaveOut(
        'spandrels, parapets and other parts of walls that hold no floor, though their weight is kept, at',
        name,
      );
      return weighed(patterns, (pattern, times) => [
        { pattern, z, line, wz: -times * load, wzEnd: -times * load },
      ]);
    });
  });
}
