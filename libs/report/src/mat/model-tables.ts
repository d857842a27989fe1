import { type MatResult, matResultSchema } from '@loadpath/contracts/mat';
import type { Block } from '../description/blocks';
import { factList } from '../description/builders';
import { caseTotalsTable } from '../plate/case-totals';
import { Tabulator } from '../schema/tabulator';
import { describeFootprint } from '../plate/footprints';

const { shape } = matResultSchema;

export function modelTables({ mesh, plan, cases, units }: MatResult): Block[] {
  const tabulator = new Tabulator(units);
  const { zones, columns, walls, piles } = shape.plan.shape;
  const supports = (
    id: string,
    title: string,
    schema: typeof columns | typeof piles,
    items: MatResult['plan']['columns' | 'piles'],
  ): Block[] =>
    tabulator.table<(typeof items)[number]>({ id, title, keyColumns: 1 }, schema.element, items, {
      lead: [
        ['Name', 'text', ({ name }) => name],
        ['Node', 'number', ({ node }) => node + 1],
        ['Section', 'text', ({ section }) => describeFootprint(section, units)],
      ],
      omit: ['name', 'node', 'section', 'group'],
    });
  return [
    ...factList('mesh', 'Mesh', units, [
      ['Nodes', 'number', mesh.nodes],
      ['Elements', 'number', mesh.elements],
      ['Element', 'text', `${mesh.element} plate`],
      mesh.type === 'free'
        ? ['Layout', 'text', 'free triangles']
        : ['Grid lines', 'text', `${mesh.x.length} × ${mesh.y.length}`],
      ['Greatest aspect ratio', 'number', mesh.maxAspectRatio],
      ['Plan area', 'planArea', plan.area],
      ['Centroid X', 'distance', plan.centroid[0]],
      ['Centroid Y', 'distance', plan.centroid[1]],
    ]),
    ...tabulator.table(
      {
        id: 'zones',
        title: 'Zones',
        note: 'Top and bottom are the distances from each face to the centres of the bars along X and Y.',
      },
      zones.element,
      plan.zones,
      {
        lead: [['Zone', 'number', (_, index) => index + 1]],
        titles: { name: 'Region', 'reinforcement.minRatio': 'Min. steel ratio' },
      },
    ),
    ...supports('columns', 'Columns', columns, plan.columns),
    ...tabulator.table(
      { id: 'walls', title: 'Walls', keyColumns: 1 },
      walls.unwrap().element,
      plan.walls ?? [],
      {
        omit: ['footprint', 'overhangs'],
      },
    ),
    ...supports('piles', 'Piles', piles, plan.piles),
    ...caseTotalsTable(tabulator, cases),
  ];
}
