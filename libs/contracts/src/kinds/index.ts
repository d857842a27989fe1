import type * as z from 'zod';
import type { AnyBuildingModel, AnyBuildingPreview, AnyBuildingResult } from '../building';
import type { ColumnModel, ColumnPreview, ColumnResult } from '../column';
import { InputError } from '../errors';
import type { FloorModel, FloorPreview, FloorResult } from '../floor';
import type { MatModel, MatPreview, MatResult } from '../mat';
import { type EngineKind, type Kind, KINDS } from '../model';
import type { EngineOptions, Outcome, RunOptions } from '../run';
import type {
  BatchAnswers,
  BatchTask,
  ColumnBatch,
  ScheduleModel,
  SchedulePreview,
  ScheduleResult,
} from '../schedule';
import { foldName, isRecord } from '../shape';
import type { SlabModel, SlabPreview, SlabResult } from '../slab';
import { misspeltKey, topLevelText, validate } from '../validate';

interface KindTypes {
  column: { model: ColumnModel; result: ColumnResult; preview: ColumnPreview };
  slab: { model: SlabModel; result: SlabResult; preview: SlabPreview };
  mat: { model: MatModel; result: MatResult; preview: MatPreview };
  floor: { model: FloorModel; result: FloorResult; preview: FloorPreview };
  building: { model: AnyBuildingModel; result: AnyBuildingResult; preview: AnyBuildingPreview };
  schedule: { model: ScheduleModel; result: ScheduleResult; preview: SchedulePreview };
}

export type ModelOf<K extends Kind> = KindTypes[K]['model'];
export type ResultOf<K extends Kind> = KindTypes[K]['result'];
export type PreviewOf<K extends Kind> = KindTypes[K]['preview'];

export type Model = ModelOf<Kind>;
export type Result = ResultOf<Kind>;
export type Preview = PreviewOf<Kind>;

/** A model from which the compiler infers its kind. */
export type OfKind<K extends Kind> = ModelOf<K> & { kind: K };

/** The engines, wherever they run: in this process, on a worker pool, or behind NATS. Models are validated. */
export interface Analyses {
  analyse<K extends EngineKind>(model: OfKind<K>, options?: EngineOptions): Promise<Outcome<ResultOf<K>>>;
  preview<K extends EngineKind>(model: OfKind<K>): Promise<PreviewOf<K>>;
  /** One job of the column engine for many members, with an answer for each. */
  batch<Task extends BatchTask>(
    batch: ColumnBatch<Task>,
    options?: RunOptions,
  ): Promise<BatchAnswers[Task][]>;
}

/** For one run: enough to keep many workers busy, and few enough that a building does not fill a queue ahead of others. */
export const MOST_ANALYSES_AT_ONCE = 32;

export interface Schemas<K extends Kind = Kind> {
  model: z.ZodType<ModelOf<K>>;
  result: z.ZodType<ResultOf<K>>;
  preview: z.ZodType<PreviewOf<K>>;
}

/**
 * Building a kind's schemas takes a noticeable part of a short run, so each kind is loaded when it is needed. Loading
 * its index would keep every re-export, and tie a bundle's chunks in a cycle.
 */
const SCHEMAS: { [K in Kind]: () => Promise<Schemas<K>> } = {
  column: async () => (await import('../column/schemas')).schemas,
  slab: async () => (await import('../slab/schemas')).schemas,
  mat: async () => (await import('../mat/schemas')).schemas,
  floor: async () => (await import('../floor/schemas')).schemas,
  building: async () => (await import('../building/schemas')).schemas,
  schedule: async () => (await import('../schedule/schemas')).schemas,
};

export function schemasOf<K extends Kind>(kind: K): Promise<Schemas<K>> {
  return SCHEMAS[kind]();
}

/** The kind that a document claims to be. */
export function kindOf(document: unknown): Kind {
  if (!isRecord(document))
    throw InputError.at([], 'a model is a set of keys and values that begins with kind');
  const typed = topLevelText(document, 'kind');
  const kind = KINDS.find((name) => name === foldName(typed ?? ''));
  if (kind) return kind;
  throw (
    misspeltKey(document, 'kind') ??
    InputError.at(
      ['kind'],
      `${typed === undefined ? 'is missing; it must' : 'must'} be one of ${KINDS.join(', ')}`,
    )
  );
}

export async function validateModel(document: unknown): Promise<Model> {
  return validate((await schemasOf(kindOf(document))).model, document);
}
