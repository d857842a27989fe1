import type { Combination } from '@loadpath/contracts';
import { FACES, isTransient, reliefOf } from '@loadpath/contracts/mat';
import { Moments, zoneOfCell } from '@loadpath/fem';
import { type Layer, LAYERS } from '../envelopes/layers';
import { worstNode } from '../envelopes/moment-envelope';
import {
  areasKey,
  envelopeKeys,
  firstReleasePunchingKey,
  greatestMomentsKey,
  isFirstRelease,
  responseKeys,
} from './arrays';
import { cornerDzReader, momentAt, MOMENTS, pressureReader, REACTIONS } from './combination-fields';
import { type CombinationField, type EnvelopeField, type Reader, table } from './field';
import type { Store, StoredRun } from './store';

type Column = Omit<EnvelopeField, 'table' | 'on' | 'scope'>;
type Source = Pick<EnvelopeField, 'arrays' | 'readers'>;

const EXTREMES = [
  { suffix: 'min', word: 'Least', sign: -1 },
  { suffix: 'max', word: 'Greatest', sign: 1 },
] as const;

export function placesOf({ combinations }: StoredRun, wanted: Combination['type']): number[] {
  return combinations.flatMap(({ type }, index) => (type === wanted ? [index] : []));
}

export const responseArrays =
  (type: Combination['type']) =>
  (run: StoredRun): string[] =>
    placesOf(run, type).flatMap(responseKeys);

/** The greatest, or with a `sign` of -1 the least, over the combinations of one type. */
function extreme(
  type: Combination['type'],
  sign: number,
  over: 'nodes' | 'elements',
  reader: CombinationField['reader'],
): Source {
  return {
    arrays: responseArrays(type),
    readers(store) {
      const { mesh } = store.structure;
      const count = over === 'nodes' ? mesh.nodeCount : mesh.cellCount;
      const [values, governing] = [new Float64Array(count), new Int32Array(count).fill(-1)];
      for (const combination of placesOf(store.result, type)) {
        const read = reader(store, combination);
        for (const place of mesh[over]) {
          const value = read(place);
          if (governing[place] >= 0 && sign * value <= sign * values[place]) continue;
          values[place] = value;
          governing[place] = combination;
        }
      }
      return { value: (place) => values[place], governing: (place) => governing[place] };
    },
  };
}

function overCorners(
  pick: (...values: number[]) => number,
  reader: CombinationField['reader'],
): CombinationField['reader'] {
  return (store, combination) => {
    const read = reader(store, combination);
    return (cell) => pick(...store.structure.mesh.cornersOf(cell).map(read));
  };
}

/** A field computed from another envelope, which keeps its governing combinations. */
function derived(source: Source, derive: (store: Store, value: Reader, governing: Reader) => Reader): Source {
  return {
    arrays: (run) => source.arrays(run),
    readers(store) {
      const { value, governing } = source.readers(store);
      return { value: derive(store, value, governing), governing };
    },
  };
}

const DISPLACEMENTS = EXTREMES.map(({ suffix, word, sign }): Column => ({
  id: `Dz-${suffix}`,
  title: `${word} displacement Dz`,
  quantity: 'size',
  ...extreme('service', sign, 'nodes', (store, combination) => {
    const { displacements } = store.response(combination);
    return (node) => displacements[3 * node];
  }),
}));

/** As the check takes it: net where the soil says so, and with its increase under wind or an earthquake. */
function pressureRatioReader(store: Store, combination: number): Reader {
  const { combinations, loadCases = [] } = store.result;
  const isIncreased = isTransient(combinations[combination], loadCases);
  const pressure = overCorners(Math.max, pressureReader)(store, combination);
  return (cell) => {
    const { soil } = zoneOfCell(store.structure, cell);
    if (!soil?.allowable) return 0;
    const { allowable, transientIncrease = 1 } = soil;
    return (pressure(cell) - reliefOf(soil)) / (allowable * (isIncreased ? transientIncrease : 1));
  };
}

const PRESSURE = extreme('service', 1, 'elements', overCorners(Math.max, pressureReader));
const SETTLEMENT = extreme('service', -1, 'elements', overCorners(Math.min, cornerDzReader));

const SOIL: Column[] = [
  { id: 'pressure-max', title: 'Greatest soil pressure', quantity: 'pressure', ...PRESSURE },
  {
    id: 'pressure-ratio',
    title: 'Soil pressure over the allowable',
    ...extreme('service', 1, 'elements', pressureRatioReader),
  },
  { id: 'soil-Dz-min', title: 'Least displacement Dz', quantity: 'size', ...SETTLEMENT },
  {
    id: 'pressure-node',
    title: 'Governing node, from 1',
    ...derived(SETTLEMENT, (store, Dz, governing) => (cell) => {
      if (governing(cell) < 0) return 0;
      const read = cornerDzReader(store, governing(cell));
      const { mesh } = store.structure;
      const corner = mesh.cornersOf(cell).findIndex((candidate) => read(candidate) === Dz(cell));
      return 1 + mesh.nodeNumbers[mesh.cornerNode(cell, corner)];
    }),
  },
];

function reactions(type: Combination['type']): Column[] {
  return REACTIONS.flatMap((field) =>
    EXTREMES.map(({ suffix, sign }) => ({
      id: `${field.id}-${type}-${suffix}`,
      title: `${field.title}, ${suffix}, ${type}`,
      quantity: field.quantity,
      ...extreme(type, sign, 'nodes', (store, combination) => field.reader(store, combination)),
    })),
  );
}

function kept(kind: 'corners' | 'design', layer: Layer): Source {
  return {
    arrays: () => envelopeKeys(kind, layer),
    readers(store) {
      const { moments, governing } = store.envelope(kind, layer);
      return { value: (place) => moments[place], governing: (place) => governing[place] };
    },
  };
}

/** A layer's greatest Wood-Armer moment at each corner, and the moments of the combination that gives it. */
function cornerMoments(layer: Layer): Column[] {
  const { id, face, axis } = layer;
  const source = kept('corners', layer);
  const accompanying = MOMENTS.map((column): Column => ({
    id: `envelope-${id}-${column.id}`,
    title: `${column.title}, with Mu${axis} ${face}`,
    quantity: column.quantity,
    unit: column.unit,
    ...derived(source, (store, _moment, governing) => {
      const moments = new Moments(store.structure);
      const displacements: Float64Array[] = [];
      return (corner) => {
        const combination = governing(corner);
        if (combination < 0) return 0;
        moments.recover(
          store.structure.mesh.cellOfCorner(corner),
          (displacements[combination] ??= store.response(combination).displacements),
        );
        return momentAt(column, moments, corner);
      };
    }),
    arrays: (run) => [...source.arrays(run), ...responseArrays('ultimate')(run)],
  }));
  return [
    {
      id: `envelope-${id}`,
      title: `Greatest Wood-Armer Mu${axis}, ${face}`,
      quantity: 'plateMoment',
      ...source,
    },
    ...accompanying,
  ];
}

function design(layer: Layer): Column[] {
  const { id, face, axis } = layer;
  const source = kept('design', layer);
  const bars = `${face}, along ${axis.toUpperCase()}`;
  const areas = derived(source, (store) => {
    const required = store.steel().areas(layer);
    return (cell) => required[cell];
  });
  const nodes = derived(source, (store) => {
    const corners = store.envelope('corners', layer);
    return (cell) => 1 + store.structure.mesh.nodeNumbers[worstNode(store.structure.mesh, { corners }, cell)];
  });
  return [
    { id: `Mu-${id}`, title: `Design moment, ${bars}`, quantity: 'plateMoment', ...source },
    {
      id: `As-${id}`,
      title: `Required steel, ${bars}`,
      quantity: 'areaPerWidth',
      ...areas,
      arrays: (run) =>
        isFirstRelease(run)
          ? [...LAYERS.flatMap((each) => envelopeKeys('design', each)), firstReleasePunchingKey(layer)]
          : [...envelopeKeys('design', layer), areasKey(layer)],
    },
    {
      id: `node-${id}`,
      title: `Node with most moment, from 1, ${bars}`,
      ...nodes,
      arrays: () => [...envelopeKeys('design', layer), ...envelopeKeys('corners', layer)],
    },
  ];
}

const FLEXURE_RATIO: Column = {
  id: 'flexure-ratio',
  title: 'Moment over the most allowed (above 1 fails)',
  arrays: (run) =>
    LAYERS.flatMap((layer) => [
      ...envelopeKeys('design', layer),
      ...(isFirstRelease(run) ? [] : [greatestMomentsKey(layer)]),
    ]),
  readers(store) {
    const strengths = LAYERS.map((layer) => store.steel().greatestMoments(layer));
    const envelopes = LAYERS.map((layer) => store.envelope('design', layer));
    const ratios = (cell: number): number[] =>
      envelopes.map(
        ({ moments }, layer) => moments[cell] / strengths[layer][store.structure.mesh.zoneOf[cell]],
      );
    const value = (cell: number): number => Math.max(...ratios(cell));
    return { value, governing: (cell) => envelopes[ratios(cell).indexOf(value(cell))].governing[cell] };
  },
};

export const ENVELOPE_FIELDS: EnvelopeField[] = [
  ...table('Displacement envelopes', 'nodes', DISPLACEMENTS),
  ...table('Soil pressure envelopes', 'elements', SOIL),
  ...table('Design moments and steel', 'elements', [...LAYERS.flatMap(design), FLEXURE_RATIO]),
  ...FACES.flatMap((face) =>
    table(
      `Moment envelopes, ${face}`,
      'corners',
      LAYERS.filter((layer) => layer.face === face).flatMap(cornerMoments),
    ),
  ),
  ...table('Service reaction envelopes', 'nodes', reactions('service')),
  ...table('Ultimate reaction envelopes', 'nodes', reactions('ultimate')),
].map((field) => ({ ...field, scope: 'envelope' }));
