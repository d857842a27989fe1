import type { FloorConnection } from '@loadpath/contracts/floor';
import type { Face } from '@loadpath/design';
import { boundsOf, centreOf, type Point, type Polygon, rotated, shifted } from '@loadpath/geometry';
import { meanDepth } from '@loadpath/plan';
import { type Connection, outlineAround, type SingleArea } from '@loadpath/punching';
import type { Length } from '@loadpath/units';
import type { Column, Wall } from '../model/supports';
import type { Zone } from '../model/zones';

/** A place where the slab can punch. */
export interface Joint extends Pick<Connection, 'support' | 'wallCuts'> {
  name: string;
  kind: FloorConnection['kind'];
  /** The centre of `support`, in plan. */
  at: Point;
  /** The slab whose effective depth sets the section at d/2. */
  zone: Zone;
  /** The face that gravity puts in tension: the top over a support, and the bottom under a load. */
  face: Face;
  columns: readonly Column[];
  walls: readonly Wall[];
  /** Why it has no section of its own. */
  note?: string;
}

export const isColumn = ({ kind }: Joint): boolean => kind === 'column' || kind === 'planted-column';

/** In plan, at `gap` from the faces. */
export function outlineOf({ support, at }: Pick<Joint, 'support' | 'at'>, gap: Length = 0): Point[] {
  return outlineAround(support, gap).map((point) => shifted(point, ...at));
}

/** The closed perimeter at d/2, in plan. */
export const closedPerimeter = (joint: Joint): Point[] =>
  outlineOf(joint, meanDepth(joint.zone, joint.face) / 2);

/** The loaded area whose corners are given in plan. `angle` is that of its own axes. */
export function areaAround(corners: Polygon, angle: number): { at: Point; support: SingleArea } {
  const turned = corners.map((corner) => rotated(corner, -angle));
  const [x, y] = centreOf(boundsOf(turned));
  return {
    at: rotated([x, y], angle),
    support: { shape: 'polygon', corners: turned.map((corner) => shifted(corner, -x, -y)), angle },
  };
}
