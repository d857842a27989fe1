import type { Axis } from '@loadpath/contracts/mat';
import type { Structure } from '@loadpath/fem';
import { type GridMesh, type GridView, ROUND_OFF, spaceAt } from '@loadpath/mesh';
import type { Length } from '@loadpath/units';
import { GridSection } from './grid-section';
import { Heading } from './heading';
import type { Place, Section, Station } from './section';
import type { Run, Sweep } from './sweep';

/** Along an axis of a grid. A place's `space` is the one between two grid lines. */
export class GridSweep implements Sweep {
  readonly heading: Heading;
  readonly view: GridView;
  readonly start: Length;
  readonly end: Length;
  private readonly runs = new Map<number, Run[]>();

  constructor(
    private readonly mesh: GridMesh,
    axis: Axis,
  ) {
    this.heading = Heading.ofAxis(axis);
    this.view = mesh.grid.view(axis);
    const { along } = this.view;
    [this.start, this.end] = [along[0], along[along.length - 1]];
  }

  placeAt(position: Length, side: number): Place {
    return { position, space: spaceAt(this.view.along, position + side * ROUND_OFF) };
  }

  runsAt({ space }: Pick<Place, 'space'>): Run[] {
    const { mesh, view } = this;
    let runs = this.runs.get(space);
    if (runs) return runs;
    this.runs.set(space, (runs = []));
    for (let row = 0; row < view.across.length - 1; row++) {
      const cell = view.cell(space, row);
      if (!mesh.isElement(cell)) continue;
      const from = view.across[row];
      const to = view.across[row + 1];
      const previous = runs.at(-1);
      if (previous?.to === from) previous.to = to;
      else runs.push({ from, to, cell });
    }
    return runs;
  }

  endBeyond({ space, from, to }: Station, side: number): Length {
    let beyond = space;
    while (this.runsAt({ space: beyond }).some((run) => run.from < to && run.to > from)) beyond += side;
    return this.view.along[side > 0 ? beyond : beyond + 1];
  }

  sectionAt(structure: Structure, station: Station): Section {
    return new GridSection(structure, this.heading, this.view, station);
  }
}
