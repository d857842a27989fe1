import type { CaseLoad, ColumnInput, NamedServiceLoad } from '@loadpath/contracts/column';
import { labelKey } from '@loadpath/contracts/schedule';
import { capitalised, type Length, tidied } from '@loadpath/units';
import { type ColumnDesign, designColumns } from '../derived';
import { inherited } from '../inherited';
import { sum } from '../measures';
import type { Part, Stage } from '../parts';
import { bucklingLengthOf } from './bracing';
import { bracedOver } from './columns';
import type { Building, Run } from './context';
import { usualHorizontalBars, usualWallBars } from './default-bars';
import { FULL_LOAD, loadSets, pierLoads } from './member-loads';
import { inAxesOf, type Pier } from './members';
import type { TakeDown } from './take-down';

export interface DesignedPier extends ColumnDesign {
  pier: Pier;
  loads: Record<string, CaseLoad>;
  sets: NamedServiceLoad[];
}

export async function designPiers(run: Run, pass: TakeDown, stage: Stage): Promise<DesignedPier[]> {
  const loaded = run.storeys
    .flatMap(({ piers }) => piers)
    .map((pier) => {
      const [wall] = pier.walls;
      const loads = pierLoads(pier, run, pass);
      const sets =
        wall.core === undefined
          ? loadSets(wall, pier.actions, run, pass)
          : [{ name: FULL_LOAD, cases: loads }];
      return { pier, loads, sets };
    });
  const parts = loaded.map(({ pier, sets }) => {
    const { input, ...part } = pierPart(pier, run);
    return { ...part, input: { ...input, loads: { service: sets } } };
  });
  const designs = await designColumns(parts, run.analyses, { ...stage, withoutListings: true });
  return loaded.map((member, index) => ({ ...member, ...designs[index] }));
}

/** A wall or a core without its loads. */
export function pierPart(pier: Pier, building: Building): Part<ColumnInput> {
  const { model } = building;
  const { concrete, reinforcement = usualWallBars(model), horizontal, ...rules } = pier.walls[0].spec;
  return {
    input: {
      kind: 'column',
      name: capitalised(pier.place),
      ...inherited(building, 'ultimate'),
      ...{ concrete, reinforcement },
      section: sectionOf(pier),
      wall: {
        ...rules,
        height: wholeHeightOf(pier, building),
        horizontal: horizontal ?? usualHorizontalBars(model, reinforcement),
      },
      ratioMethod: 'radial',
      slenderness: bracedOver(Math.max(...pier.walls.map(bucklingLengthOf))),
    },
    place: pier.place,
    source: pier.path,
  };
}

/** Of all the storeys that have a wall or a core of its name. */
export function wholeHeightOf({ name }: Pier, { storeys }: Building): Length {
  return sum(storeys, ({ piers, height }) =>
    piers.some((other) => labelKey(other.name) === labelKey(name)) ? height : 0,
  );
}

/** In the pier's own axes, about its centroid. */
function sectionOf(pier: Pier): ColumnInput['section'] {
  const [{ core, length: width, thickness: depth }] = pier.walls;
  if (core === undefined) return { shape: 'rectangle', width, depth };
  const legs = pier.walls.map(({ name, ends, thickness }) => {
    const [[x0, y0], [x1, y1]] = ends.map((end) => inAxesOf(pier, end));
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    const [a, b, c, d] = (Math.abs(x1 - x0) > Math.abs(y1 - y0) ? [x0, y, x1, y] : [x, y0, x, y1]).map(
      tidied,
    );
    return { name, line: [a, b, c, d] as [Length, Length, Length, Length], thickness };
  });
  return { shape: 'legs', legs };
}
