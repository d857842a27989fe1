import {
  type FloorCombination,
  floorCombinationSchema,
  floorCutSchema,
  floorPlanSchema,
  type FloorResult,
} from '@loadpath/contracts/floor';
import { capitalised } from '@loadpath/units';
import { greatest, max, min } from 'd3-array';
import type { Block } from '../description/blocks';
import { factList } from '../description/builders';
import { type ColumnSpec, tableOf } from '../description/tables';
import { caseTotalsTable } from '../plate/case-totals';
import { Tabulator } from '../schema/tabulator';

type Reaction = FloorCombination['columns'][number] & { combination: string };

const SUPPORTS = ['columns', 'walls', 'restraints'] as const;
const REACTION_SIGNS =
  "On the slab, with every case on the whole floor. Upward is positive; moments are about the member's centre and the global axes, by the right-hand rule.";
const COMBINATION: ColumnSpec<{ combination: string }> = ['Comb.', 'text', ({ combination }) => combination];

export function modelTables({ mesh, plan, cases, patterns, units }: FloorResult): Block[] {
  const tabulator = new Tabulator(units);
  const { zones, beams } = floorPlanSchema.shape;
  const patterned = patterns.names.length > 0;
  return [
    ...factList('mesh', 'Mesh and plan', units, [
      ['Nodes', 'number', mesh.nodes],
      ['Elements', 'number', mesh.elements],
      ['Element', 'text', `${mesh.element} triangular plate`],
      ['Longest side', 'distance', mesh.size],
      ['Plan area', 'planArea', plan.area],
      ['Centroid X', 'distance', plan.centroid[0]],
      ['Centroid Y', 'distance', plan.centroid[1]],
      ['Angle of the x bars from X', 'degrees', plan.barAngle],
    ]),
    ...tabulator.table(
      {
        id: 'zones',
        title: 'Zones',
        note: 'Dead load is superimposed. Top and bottom are the distances from each face to the centres of the x and y bars.',
      },
      zones.element,
      plan.zones,
      { titles: { name: 'Region' } },
    ),
    ...tabulator.table({ id: 'beam-sections', title: 'Beams' }, beams.element, plan.beams, {
      omit: ['line'],
    }),
    ...caseTotalsTable(tabulator, cases),
    {
      type: 'paragraph',
      text: [
        patterned
          ? `The live load acts on the whole floor, and ${Math.round(100 * patterns.ratio)} % of it in ${patterns.names.length} patterns of bays: ${patterns.names.join('; ')}.`
          : 'The live load acts on the whole floor, with no patterns.',
        patterns.reason,
        patterns.clause && `(${patterns.clause})`,
      ]
        .filter(Boolean)
        .join(' '),
    },
  ];
}

export function responseTable({ units, plan }: FloorResult, combinations: FloorCombination[]): Block[] {
  const kinds = SUPPORTS.filter((kind) => plan[kind].length > 0);
  const title = 'Response to each combination, on gross sections (upward is positive)';
  return tableOf({ id: 'response', title }, units, combinations, [
    ['Comb.', 'text', ({ name }) => name],
    ['Type', 'text', ({ type }) => type],
    ['Load', 'force', ({ applied }) => applied.Fz],
    ...(kinds.length > 1 ? kinds : []).map((kind): ColumnSpec<FloorCombination> => [
      `Reactions|${capitalised(kind)}`,
      'force',
      ({ reactions }) => reactions[kind],
    ]),
    [kinds.length > 1 ? 'Reactions|Total' : 'Reaction', 'force', ({ reactions }) => reactions.total],
    [
      'Residual',
      'text',
      ({ residual }) => residual.toExponential(0),
      floorCombinationSchema.shape.residual.description,
    ],
    ['Displacement Dz|Least', 'size', ({ minDz }) => minDz],
    ['Displacement Dz|Greatest', 'size', ({ maxDz }) => maxDz],
  ]);
}

/** One row for each support, over every combination. */
export function reactionEnvelope({ combinations, plan, units }: FloorResult): Block[] {
  const [service, ultimate] = ['service', 'ultimate'].map((type) =>
    combinations.filter((it) => it.type === type).map(reactionsOf),
  );
  const supports = (ultimate.at(0) ?? service.at(0) ?? []).map(({ name }, index) => ({
    name,
    service: service.map((reactions) => reactions[index]),
    ultimate: ultimate.map((reactions) => reactions[index]),
  }));
  const largest = (reactions: Reaction[], key: 'Mx' | 'My'): number | undefined =>
    greatest(reactions, (reaction) => Math.abs(reaction[key]))?.[key];
  return tableOf(
    { id: 'reactions', title: 'Reactions: the extremes of any combination', note: REACTION_SIGNS },
    units,
    // Columns come first, and a planted one has no reaction.
    supports.filter((_, index) => index >= plan.columns.length || plan.columns[index].below),
    [
      ['Support', 'text', ({ name }) => name],
      ['Service Fz|Least', 'force', (it) => min(it.service, ({ Fz }) => Fz)],
      ['Service Fz|Greatest', 'force', (it) => max(it.service, ({ Fz }) => Fz)],
      ['Ultimate Fz|Least', 'force', (it) => min(it.ultimate, ({ Fz }) => Fz)],
      ['Ultimate Fz|Greatest', 'force', (it) => max(it.ultimate, ({ Fz }) => Fz)],
      ['Ultimate Fz|Comb.', 'text', (it) => greatest(it.ultimate, ({ Fz }) => Fz)?.combination],
      ['Largest ultimate|Mx', 'moment', (it) => largest(it.ultimate, 'Mx')],
      ['Largest ultimate|My', 'moment', (it) => largest(it.ultimate, 'My')],
    ],
  );
}

export function reactionListing({ units }: FloorResult, combinations: FloorCombination[]): Block[] {
  return new Tabulator(units).table(
    { id: 'reactions-by-combination', title: 'Reactions', note: REACTION_SIGNS, keyColumns: 2 },
    floorCombinationSchema.shape.columns.element,
    combinations.flatMap(reactionsOf),
    { lead: [COMBINATION] },
  );
}

export function probesAndCuts({ units, cuts }: FloorResult, combinations: FloorCombination[]): Block[] {
  const tabulator = new Tabulator(units);
  const chosen = new Set(combinations.map(({ name }) => name));
  return [
    ...tabulator.table(
      {
        id: 'probes',
        title: 'Probes',
        keyColumns: 2,
        note: 'On gross sections. Moments are positive with tension on top.',
      },
      floorCombinationSchema.shape.probes.element,
      combinations.flatMap(({ name, probes }) => probes.map((probe) => ({ ...probe, combination: name }))),
      { lead: [COMBINATION], measures: { Rx: 'radians', Ry: 'radians' } },
    ),
    ...tabulator.table(
      { id: 'cuts', title: 'Forces across the cuts', keyColumns: 3 },
      floorCutSchema.shape.combinations.element,
      cuts.flatMap(({ name, width, combinations: own }) =>
        own
          .filter(({ combination }) => chosen.has(combination))
          .map((forces) => ({ ...forces, name, width })),
      ),
      {
        lead: [
          ['Cut', 'text', ({ name }) => name],
          ['Width', 'distance', ({ width }) => width],
        ],
      },
    ),
  ];
}

function reactionsOf(combination: FloorCombination): Reaction[] {
  return SUPPORTS.flatMap((kind) => combination[kind]).map((it) => ({
    ...it,
    combination: combination.name,
  }));
}
