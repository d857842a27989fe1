import { formatPath, InputError, NoSolutionError, type Path, type RunOptions } from '@loadpath/contracts';
import { MOST_ANALYSES_AT_ONCE } from '@loadpath/contracts/kinds';
import { group } from 'd3-array';
import pLimit from 'p-limit';

/** A model that the chain has derived, and where the user can change it. */
export interface Part<Input> {
  input: Input;
  /** Such as "column B2, storey 3". */
  place: string;
  source: Path;
}

/** Runs each part. Parts that differ only in name are run once, and get the same object back. */
export async function runDistinct<Input extends { name?: string }, Output>(
  parts: readonly Part<Input>[],
  run: (input: Input) => Promise<Output>,
  { signal, onDone }: Stage = {},
): Promise<Output[]> {
  const keys = parts.map(({ input }) => JSON.stringify({ ...input, name: undefined }));
  const alike = group(parts, (_, index) => keys[index]);
  const outputs = new Map<string, Output>();
  const limit = pLimit(MOST_ANALYSES_AT_ONCE);
  await limit.map(alike, async ([key, [part]]) => {
    try {
      signal?.throwIfAborted();
      outputs.set(key, await run(part.input));
    } catch (error) {
      limit.clearQueue();
      throw blame(error, part);
    }
    onDone?.(outputs.size / alike.size);
  });
  return keys.map((key) => outputs.get(key) as Output);
}

/** An error in a derived model, restated as one in the model that the user wrote. */
export function blame(error: unknown, { place, source }: Omit<Part<unknown>, 'input'>): unknown {
  if (error instanceof NoSolutionError) return new NoSolutionError(`${place}: ${error.message}`);
  if (!(error instanceof InputError)) return error;
  const issues = error.issues.map(({ path, message }) => ({
    path: source,
    message: [`in ${place}`, formatPath(path), message].filter(Boolean).join(': '),
  }));
  return new InputError(issues, error.reason);
}

/** One stage of a longer run. */
export interface Stage {
  signal?: AbortSignal;
  /** Only the verdict and the design of each column are kept. */
  withoutListings?: boolean;
  /** Takes the share of this stage that is done. */
  onDone?: (fraction: number) => void;
}

/** Reports the progress of one stage as its share of the whole run. */
export function stageOf({ progress, signal }: RunOptions, stage: string, from: number, to: number): Stage {
  return { signal, onDone: (fraction) => progress?.({ stage, fraction: from + fraction * (to - from) }) };
}

/** The part of a stage between two shares of its progress. */
export function partOf({ onDone, ...stage }: Stage, from: number, to: number): Stage {
  return { ...stage, onDone: (fraction) => onDone?.(from + fraction * (to - from)) };
}

/** Runs the last stages of a run at once, and reports their mean progress. The first to fail, in their order, is thrown. */
export async function sideBySide<Values extends unknown[]>(
  options: RunOptions,
  name: string,
  from: number,
  stages: { [Index in keyof Values]: (stage: Stage) => Promise<Values[Index]> },
): Promise<Values> {
  const { signal, onDone } = stageOf(options, name, from, 1);
  const done = stages.map(() => 0);
  const running = stages.map(async (run, index) => {
    const report = (fraction: number): void => {
      done[index] = Math.max(done[index], fraction);
      onDone?.(done.reduce((sum, share) => sum + share) / done.length);
    };
    const value = await run({ signal, onDone: report });
    report(1);
    return value;
  });
  await Promise.allSettled(running);
  const values: unknown[] = [];
  for (const stage of running) values.push(await stage);
  return values as Values;
}
