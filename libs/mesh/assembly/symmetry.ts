import { Doubles, Integers, List } from '@loadpath/wasm/assembly/arrays';
import { chainOf, Edges, joinBySide } from './constrain';
import { BOX_CORNERS, NONE, Triangulation } from './triangulation';

/** One way to lay the plan on itself. src/free/triangulation.ts writes this record, field for field. */
@unmanaged
export class Image {
  /** Where the unit vectors along x and along y go. */
  axes: Doubles;
  /** By junction, and by edge: the one that it maps to. */
  junctions: Integers;
  edges: Integers;
}

/** Leaves meshed only the triangles on the side of a mirror that its normal points to. */
export function keepBeside(mesh: Triangulation, normalX: f64, normalY: f64): void {
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    const corners = mesh.start.from(3 * triangle);
    const x = mesh.x[corners[0]] + mesh.x[corners[1]] + mesh.x[corners[2]];
    const y = mesh.y[corners[0]] + mesh.y[corners[1]] + mesh.y[corners[2]];
    if (normalX * x + normalY * y < 0) mesh.face[triangle] = NONE;
  }
}

/** The meshed part of a symmetric plan, which is copied to the rest. */
export class Sector {
  /** By edge. */
  private readonly chains: List[] = [];
  /** Likewise, with the copies. */
  private readonly divided: List[] = [];
  /** The ends of its sides that lie on no edge. */
  private readonly sides: List = new List();
  private readonly vertexCount: i32;

  constructor(
    private readonly mesh: Triangulation,
    private readonly edges: Edges,
    private readonly junctionCount: i32,
  ) {
    this.vertexCount = mesh.vertexCount;
    for (let edge = 0; edge < edges.count; edge++) {
      this.chains.push(chainOf(mesh, edges, edge));
      this.divided.push(this.chains[edge]);
    }
    for (let side = 0; side < 3 * mesh.triangleCount; side++) {
      if (mesh.isMeshed(side) && mesh.edge[side] === NONE && side < mesh.twin[side])
        mesh.listEnds(side, this.sides);
    }
  }

  /** `images` holds the address of each. The faces must then be marked again. */
  unfold(images: Integers, count: i32): void {
    const sides = this.sides;
    this.mesh.longestFlip = Infinity;
    const copies = new List();
    for (let index = 0; index < count; index++)
      copies.push(changetype<i32>(this.copyVertices(changetype<Image>(images[index]))));
    for (let index = 0; index < count; index++) {
      const copyOf = changetype<Integers>(copies[index]);
      for (let at = 0; at < sides.length; at += 2)
        joinBySide(this.mesh, copyOf[sides[at]], copyOf[sides[at + 1]]);
    }
  }

  /** Returns the copy of each vertex. */
  private copyVertices(image: Image): Integers {
    const copyOf = Integers.unset(this.vertexCount);
    for (let junction = 0; junction < this.junctionCount; junction++)
      copyOf[junction] = image.junctions[junction];
    for (let edge = 0; edge < this.edges.count; edge++) {
      if (this.chains[edge].length > 0) this.copyChain(this.chains[edge], image.edges[edge], image, copyOf);
    }
    for (let vertex = this.junctionCount + BOX_CORNERS, last = 0; vertex < this.vertexCount; vertex++) {
      if (copyOf[vertex] !== NONE) continue;
      last = this.mesh.place(this.addCopy(vertex, image), last);
      copyOf[vertex] = last;
    }
    return copyOf;
  }

  private copyChain(chain: List, onto: i32, image: Image, copyOf: Integers): void {
    const last = chain.length - 1;
    const from = copyOf[chain[0]];
    // An edge on a mirror belongs to two sectors, so it may be divided already.
    if (this.divided[onto].length === 0) {
      const added = new List();
      added.push(from);
      for (let place = 1; place < last; place++) added.push(this.addCopy(chain[place], image));
      added.push(copyOf[chain[last]]);
      this.mesh.splitAlong(added);
      this.divided[onto] = added;
    }
    const along = this.divided[onto];
    for (let place = 1; place < last; place++)
      copyOf[chain[place]] = along[along[0] === from ? place : last - place];
  }

  private addCopy(vertex: i32, image: Image): i32 {
    const x = this.mesh.x[vertex];
    const y = this.mesh.y[vertex];
    const axes = image.axes;
    return this.mesh.addVertex(x * axes[0] + y * axes[2], x * axes[1] + y * axes[3]);
  }
}
