import { type Combination, type Findings, inInternalUnits, InputError, LoadCases } from '@loadpath/contracts';
import { type MatModel, matModelSchema, type PlanLoad } from '@loadpath/contracts/mat';
import {
  type BeamElement,
  buildLoadCases,
  facesOf,
  linesOfWallLoad,
  type LoadCase,
  lumpSoil,
  type Structure,
  zoneOfCell,
} from '@loadpath/fem';
import type { Band, Seat } from '@loadpath/fields';
import { contains, type Point, rectangleOf } from '@loadpath/geometry';
import { outlinesBy, type Parts, partsOf, TYPING_TOLERANCE } from '@loadpath/mesh';
import {
  caseNamesOf,
  checkMissedLoads,
  combinationsOf,
  effectiveDepth,
  namesOf,
  resolveLoads,
} from '@loadpath/plan';
import type { Area } from '@loadpath/units';
import { placeLoads } from '../loads/place-loads';
import { type BarChoice, placeCuts, placeStrips, resolveBarChoice } from './bands';
import type { Contents, Layout } from './contents';
import { groundCasesOf } from './ground';
import { layOutMesh } from './layout';
import { checkAreaLoads, checkResultSize } from './limits';
import { type Column, resolveColumns, resolvePiles } from './members';
import { Placement } from './placement';
import { type OnNode, placeSupports, type Supports } from './supports';
import { type PlacedWall, placeWalls } from './wall-beams';
import { resolveWalls, wallCentroids } from './walls';
import type { Zone } from './zones';

/** A model, checked, meshed and loaded, in newtons and millimetres. */
export interface Mat extends Supports, Omit<Structure, keyof Supports> {
  model: MatModel;
  parts: Parts;
  zones: Zone[];
  /** Outer loops are counter-clockwise, and holes clockwise. */
  outline: Point[][];
  /** Likewise, for each zone. */
  zoneOutlines: Point[][][];
  area: Area;
  centroid: Point;
  columns: OnNode<Column>[];
  walls: PlacedWall[];
  /** The stiffness of the walls. */
  beams: BeamElement[];
  probes: OnNode<{ name: string; at: Point }>[];
  strips: Band[];
  cuts: Band[];
  bars: BarChoice;
  loads: PlanLoad[];
  /** The same, with line loads in place of those that name a wall. */
  appliedLoads: PlanLoad[];
  cases: LoadCase[];
  /** The types of those cases. */
  loadCases: LoadCases;
  /** Service, then ultimate. */
  combinations: Combination[];
}

/** A model as far as its mesh, in newtons and millimetres. Nothing has been placed on the mesh. */
interface MeshedMat extends Layout, Pick<Mat, 'model' | 'combinations'> {
  caseNames: string[];
  unplaced: Contents;
}

export function meshMat(given: MatModel, findings: Findings): MeshedMat {
  const model = inInternalUnits(matModelSchema, given, given.units);
  if (model.regions.length === 0)
    throw InputError.at(['regions'], 'is missing: give regions, or footings to be sized');
  const caseNames = caseNamesOf(model, groundCasesOf(model));
  const combinations = combinationsOf(model, caseNames, findings);
  const columns = resolveColumns(model);
  const piles = resolvePiles(model, columns);
  checkResultSize(model, piles, combinations.length);

  const walls = resolveWalls(model, findings);
  const loads = resolveLoads(model, columns, wallCentroids(walls));
  const unplaced = {
    columns,
    piles,
    walls,
    loads,
    cases: caseNames.length,
    combinations: combinations.length,
  };
  return { model, caseNames, combinations, unplaced, ...layOutMesh(model, unplaced, findings) };
}

/** Makes every check of the input. */
export function buildMat(given: MatModel, findings: Findings): Mat {
  const { model, caseNames, combinations, unplaced, mesh, zones } = meshMat(given, findings);
  const { piles, loads: unplacedLoads } = unplaced;
  const planArea = mesh.planArea(mesh.elements);
  checkAreaLoads(unplacedLoads, mesh, planArea.area);

  const placement = new Placement(mesh, model.grid !== undefined, findings);
  const [outline] = outlinesBy(mesh, 1, () => 0);
  const { walls, beams } = placeWalls(model, unplaced.walls, { mesh, zones }, findings);
  const loads = placeLoads(unplacedLoads, walls, placement, zones);
  const placed = {
    model,
    mesh,
    parts: partsOf(mesh),
    zones,
    soil: lumpSoil(mesh, zones),
    upliftThreshold: model.uplift?.threshold ?? 0,
    outline,
    zoneOutlines:
      zones.length === 1 ? [outline] : outlinesBy(mesh, zones.length, (cell) => mesh.zoneOf[cell]),
    ...planArea,
    columns: placeColumns(unplaced.columns, placement),
    walls,
    beams,
    ...placeSupports(model, piles, placement),
    probes: namesOf(model.probes, 'probes').map((name, index) => {
      const node = placement.node(model.probes[index].at, `probe ${name}`, ['probes', index, 'at']);
      return { name, node, at: mesh.point(node) };
    }),
    strips: placeStrips(model, mesh, forcePoints([...piles, ...model.springs], unplacedLoads)),
    cuts: placeCuts(model, mesh),
    bars: resolveBarChoice(model),
    loads,
    appliedLoads: loads.flatMap((load): PlanLoad[] =>
      load.type === 'point' && load.wall !== undefined
        ? linesOfWallLoad(load, walls).map((line) => line.load)
        : [load],
    ),
    loadCases: new LoadCases(model, caseNames),
    combinations,
  };
  checkSupports(placed);
  const weights = zones.map(({ concrete, thickness }) => concrete.density * thickness);
  const { cases, missed } = buildLoadCases(placed, caseNames, model.selfWeight ? weights : undefined);
  checkMissedLoads(model, missed, findings);
  // A literal that starts with a spread gets a new hidden class in V8 each time, which slows the code that reads it.
  return { cases, ...placed };
}

function forcePoints(supports: readonly { at: Point }[], loads: readonly PlanLoad[]): Point[] {
  return [...supports, ...loads.filter((load) => load.type === 'point')].map(({ at }) => at);
}

/** The thinnest of the zones that meet at a point of the mat. */
export function zoneAt(mat: Pick<Mat, 'zones' | 'mesh'>, point: Point): Zone {
  const zones = mat.mesh.elementsAt(point).map((cell) => zoneOfCell(mat, cell));
  return zones.reduce((thinnest, zone) => (zone.thickness < thinnest.thickness ? zone : thinnest));
}

/** Whether a zone counts as a footing on soil, and not as a pile cap or a suspended slab. */
export function bearsOnSoil({ piles }: Mat, { soil }: Zone): boolean {
  return soil !== undefined && piles.length === 0;
}

/** The walls, and the piles and columns whose forces are spread. The mat under them is designed for the moments at their faces. */
export function seatsOnMat({ columns, piles, walls }: Mat): Seat[] {
  return [
    ...walls.map(({ footprint, thickness }) => ({ outline: footprint, reach: thickness })),
    ...[...piles, ...columns]
      .filter(({ spread }) => spread)
      .map((member) => ({ outline: rectangleOf(facesOf(member)) })),
  ];
}

/** Whether all the points are within one wall. */
export function isOnWall({ walls }: Mat, points: readonly Point[]): boolean {
  return walls.some(({ footprint }) => points.every((point) => contains(footprint, point, TYPING_TOLERANCE)));
}

/** A piece of the mat as a finding names it. */
export function partName(mat: Mat, node: number): string {
  if (mat.parts.count === 1) return 'the mat';
  return zoneAt(mat, mat.mesh.point(node)).name;
}

const GREATEST_OVERHANG = 0.005;

function placeColumns(columns: readonly Column[], placement: Placement): OnNode<Column>[] {
  const { mesh } = placement;
  const taken = new Map<string, string>();
  return columns.map((given, index) => {
    const path = ['columns', index, 'at'];
    const at = placement.position(given.at, `column ${given.name}`, path);
    const earlier = taken.get(at.join());
    if (earlier) throw InputError.at(path, `column ${given.name} is in the same place as column ${earlier}`);
    taken.set(at.join(), given.name);

    const column = { ...given, at, node: mesh.nearestNode(at) };
    if (column.spread && mesh.shareOnElements(rectangleOf(facesOf(column))) < 1 - GREATEST_OVERHANG) {
      throw InputError.at(
        ['columns', index, 'spread'],
        `column ${column.name} overhangs the mat, so its load cannot be spread`,
      );
    }
    return column;
  });
}

function checkSupports(mat: Omit<Mat, 'cases'>): void {
  const { zones, piles, springs, restraints } = mat;
  const held =
    zones.some(({ soil }) => soil) ||
    piles.length + springs.length > 0 ||
    restraints.some(({ fix }) => fix.includes('Dz'));
  if (!held)
    throw InputError.at(
      ['regions'],
      'the mat has no support: give a region soil, or add piles, springs or restraints of Dz',
    );

  piles.forEach(({ name, at, embedment, limits, path }) => {
    const zone = zoneAt(mat, at);
    const depths = (['top', 'bottom'] as const).flatMap((face) => [
      effectiveDepth(zone, face, 'x'),
      effectiveDepth(zone, face, 'y'),
    ]);
    if (embedment >= Math.min(...depths)) {
      throw InputError.at([...path, 'embedment'], `pile ${name} reaches past the mat's effective depth`);
    }
    const { x, y } = zone.distances.bottom;
    const anchored = limits?.anchorage?.depth;
    if (anchored !== undefined && (anchored <= Math.max(x, y) || anchored > zone.thickness)) {
      const cause = `of pile ${name} must end between the bottom bars and the top of the mat`;
      throw InputError.at([...path, 'anchorage', 'depth'], cause);
    }
  });
}
