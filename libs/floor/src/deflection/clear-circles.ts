import { boxAround, BoxIndex, type Point, rectangleOf } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import { greatestBy, type Length } from '@loadpath/units';
import type { Bays } from './bays';

/** The circles that are centred on a node and reach its nearest support. */
export class ClearCircles {
  /** By bay: the radius of its widest. */
  private readonly widest: Length[];
  /** Of the boxes that hold each bay's circles. */
  private readonly index: BoxIndex;

  /** `clearances` is by node. */
  constructor(
    private readonly mesh: TriangleMesh,
    private readonly bays: Bays,
    private readonly clearances: Float64Array,
  ) {
    this.widest = bays.list.map(({ nodes }) => clearances[greatestBy(nodes, (node) => clearances[node])]);
    this.index = new BoxIndex(
      bays.list.map(({ box }, bay) => boxAround(rectangleOf(box), this.widest[bay] + 1)),
    );
  }

  /** The centre of the widest that covers a node. Of equals, the first in the mesh. */
  widestOver(covered: number): number {
    const at = this.mesh.point(covered);
    let centre = covered;
    for (const bay of this.index.meeting(boxAround([at], 0))) {
      if (this.widest[bay] + 1 >= this.clearances[centre])
        centre = this.widestAmong(this.bays.list[bay].nodes, at, centre, covered);
    }
    return centre;
  }

  private widestAmong(nodes: readonly number[], at: Point, first: number, covered: number): number {
    const { clearances } = this;
    const { coordinates } = this.mesh;
    let centre = first;
    for (let place = 0; place < nodes.length; place++) {
      const node = nodes[place];
      const clearance = clearances[node];
      if (clearance < clearances[centre]) continue;
      if (clearance === clearances[centre] && (centre === covered || node > centre)) continue;
      const dx = coordinates[2 * node] - at[0];
      const dy = coordinates[2 * node + 1] - at[1];
      if (dx * dx + dy * dy <= clearance * clearance) centre = node;
    }
    return centre;
  }
}
