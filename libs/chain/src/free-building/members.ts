import type { ConcreteSpec, Path } from '@loadpath/contracts';
import type { FreeFloorSpec, WallProperties } from '@loadpath/contracts/building';
import type { CaseLoad, SimpleSection } from '@loadpath/contracts/column';
import {
  bandAlong,
  centredBox,
  type Point,
  rectangleOf,
  regularPolygon,
  rotated,
  shifted,
} from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import type { ColumnDesignSpec } from '../building/column-specs';
import type { Plan } from './plan';

/** A storey, with the floor on top of it. */
export interface Storey {
  /** 1 is on the ground. */
  number: number;
  name: string;
  floorIndex: number;
  floor: FreeFloorSpec;
  plan: Plan;
  height: Length;
  /** Of its floor, above the foundation. */
  elevation: Length;
  columns: Column[];
  walls: Wall[];
  piers: Pier[];
}

/** What takes the load of a member's foot, or of a stretch of a wall's. */
export interface Bearing {
  /** Absent where it is the floor under it, or the foundation. */
  on?: Member;
  /** Shares of a wall's length. A column has one bearing, from 0 to 1. */
  from: number;
  to: number;
}

interface Placed {
  name: string;
  storey: Storey;
  /** Its centroid. */
  at: Point;
  /** Of its x axis from X, in radians. */
  angle: number;
  /** Such as "column C4, storey 3". */
  place: string;
  /** Its entry in the model. */
  path: Path;
}

interface Upright extends Placed {
  /** False where it passes an opening or an edge of the floor on top of it. */
  holdsFloor: boolean;
  bearings: Bearing[];
}

/** Forces from another analysis, by case, in its own axes. */
type Actions = Map<string, CaseLoad>;

export interface Column extends Upright {
  kind: 'column';
  spec: ColumnDesignSpec;
  actions: Actions;
  /** Those that it is continuous with in bending. */
  above?: Column;
  below?: Column;
}

export interface Wall extends Upright {
  kind: 'wall';
  ends: [Point, Point];
  length: Length;
  thickness: Length;
  fixity?: 'fixed' | 'pinned';
  core?: string;
  spec: WallProperties & { concrete: ConcreteSpec };
  above?: Wall;
  below?: Wall;
}

/** One storey of one column or wall. */
export type Member = Column | Wall;

/** What is designed as one section: a core, or a wall that is in none. */
export interface Pier extends Placed {
  kind: 'pier';
  walls: Wall[];
  actions: Actions;
}

export const membersOf = ({ columns, walls }: Storey): Member[] => [...columns, ...walls];

export const isPlanted = ({ storey, bearings }: Member): boolean =>
  storey.number > 1 && bearings.some(({ on }) => !on);

export const clearHeightOf = ({ storey, holdsFloor }: Member): Length =>
  storey.height - (holdsFloor ? storey.plan.thickness : 0);

/** The storeys of a member between the two floors that hold it, from the lowest up. Most have only one. */
export function liftOf(member: Member): Member[] {
  let lowest = member;
  while (lowest.below && !lowest.below.holdsFloor) lowest = lowest.below;
  const lift = [lowest];
  for (let top = lowest; !top.holdsFloor && top.above; top = top.above) lift.push(top.above);
  return lift;
}

export const liftHeightOf = (member: Member): Length =>
  liftOf(member).reduce((height, { storey }) => height + storey.height, 0);

export const degrees = (radians: number): number => Number(((radians * 180) / Math.PI).toFixed(9));

const CORNERS_OF_A_ROUND_COLUMN = 24;

export function columnFootprint({ at, angle }: Column, section: SimpleSection): Point[] {
  if (section.shape === 'circle') return regularPolygon(at, section.diameter / 2, CORNERS_OF_A_ROUND_COLUMN);
  const corners = rectangleOf(centredBox([0, 0], section.width, section.depth));
  return corners.map((corner) => shifted(rotated(corner, angle), ...at));
}

export const wallFootprint = ({ ends, thickness }: Wall): Point[] => bandAlong(ends, thickness);

/** A point of the plan in a member's own axes. */
export const inAxesOf = ({ at, angle }: Pick<Placed, 'at' | 'angle'>, point: Point): Point =>
  rotated(shifted(point, -at[0], -at[1]), -angle);
