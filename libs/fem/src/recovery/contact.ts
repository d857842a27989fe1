import type { Parts } from '@loadpath/mesh';
import type { Structure } from '../structure';
import type { Response } from './response';

type StructureInParts = Structure & { parts: Parts };

/** The share of a support that is in contact: over the whole plate, and in the separate piece that has the least. */
export interface ContactShare {
  ratio: number;
  least: { ratio: number; node: number };
}

class ContactTally {
  private readonly total: Float64Array;
  private readonly bearing: Float64Array;
  private readonly someNode: Int32Array;

  constructor(private readonly structure: StructureInParts) {
    const { count } = structure.parts;
    [this.total, this.bearing, this.someNode] = [
      new Float64Array(count),
      new Float64Array(count),
      new Int32Array(count),
    ];
  }

  add(node: number, amount: number, bears: boolean): void {
    const part = this.structure.parts.ofNode[node];
    this.total[part] += amount;
    if (bears) this.bearing[part] += amount;
    this.someNode[part] = node;
  }

  addSoil(displacements: Float64Array): void {
    const { mesh, parts, soil, upliftThreshold } = this.structure;
    const { nodes } = mesh;
    const { ofNode } = parts;
    const { area } = soil;
    // A run of nodes in one piece is summed first.
    for (let number = 0; number < nodes.length;) {
      const part = ofNode[nodes[number]];
      let total = 0;
      let bearing = 0;
      for (; number < nodes.length && ofNode[nodes[number]] === part; number++) {
        const node = nodes[number];
        total += area[node];
        if (displacements[3 * node] <= upliftThreshold) bearing += area[node];
      }
      this.total[part] += total;
      this.bearing[part] += bearing;
      this.someNode[part] = nodes[number - 1];
    }
  }

  contact(): ContactShare {
    const least = { ratio: 1, node: this.structure.mesh.nodes[0] };
    let [total, bearing] = [0, 0];
    this.total.forEach((amount, part) => {
      const ratio = this.bearing[part] / amount;
      if (ratio < least.ratio) Object.assign(least, { ratio, node: this.someNode[part] });
      total += amount;
      bearing += this.bearing[part];
    });
    return { ratio: total > 0 ? bearing / total : 1, least };
  }
}

/** The share of the soil, by area, that is in contact. */
export function soilContact(structure: StructureInParts, { displacements }: Response): ContactShare {
  const tally = new ContactTally(structure);
  tally.addSoil(displacements);
  return tally.contact();
}

/** The share of the piles and springs, by count, that act. One that takes tension always does. */
export function activeSprings(structure: StructureInParts, { displacements }: Response): ContactShare {
  const tally = new ContactTally(structure);
  for (const { node, tension } of [...structure.piles, ...structure.springs]) {
    tally.add(node, 1, tension || displacements[3 * node] <= structure.upliftThreshold);
  }
  return tally.contact();
}
