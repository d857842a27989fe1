import { basename } from 'node:path';
import type { EngineOptions, Outcome } from '@loadpath/contracts';
import type { Model, Result } from '@loadpath/contracts/kinds';
import { withImportWarnings } from '@loadpath/formats';
import { loadModel } from '../load';
import type { RunFlags } from './flags';
import { showProgress } from './progress';
import { tuneForLargeArrays } from './v8-tuning';

const MEMBERS_FOR_A_THREAD = 50;
const MOST_FLOORS_AT_ONCE = 4;

export interface Run extends Outcome<Result> {
  model: Model;
}

/** Reads one model and analyses it, here or on a server. `arrays` says whether a mat's or a floor's whole fields are needed. */
export async function analyse(file: string, flags: RunFlags, arrays: boolean): Promise<Run> {
  const { model: given, notes, locate } = await loadModel(file, flags);
  if (given.kind === 'mat' || given.kind === 'floor') tuneForLargeArrays();
  const { progress, clear } = showProgress(basename(file));
  const options = flags.quiet ? {} : { progress };
  const run = async (model: Model): Promise<Outcome<Result>> =>
    flags.server === undefined
      ? locally(model, { ...options, withoutArrays: model.kind === 'floor' && !arrays })
      : (await import('./remote')).remotely(flags.server, model, { ...options, arrays });
  try {
    const model =
      (flags.member ?? flags.storey) === undefined
        ? given
        : await (await import('./member')).chosenMember(given, flags, async () => (await run(given)).result);
    const outcome = await run(model);
    return { model, ...outcome, result: withImportWarnings(outcome.result, notes) };
  } catch (error) {
    throw locate(error);
  } finally {
    clear();
  }
}

/** Ctrl-C is left to end the process, which it does at once even in the middle of a computation. */
export async function locally(model: Model, options: EngineOptions = {}): Promise<Outcome<Result>> {
  const [{ runModel }, { localAnalyses }] = await Promise.all([
    import('@loadpath/chain'),
    import('@loadpath/chain/local'),
  ]);
  const threads = usefulThreads(model);
  if (threads < 2) return runModel(model, localAnalyses, options);
  const { withEngineThreads } = await import('./engine-threads');
  return withEngineThreads(localAnalyses, threads, (analyses) => runModel(model, analyses, options));
}

/** A thread must pay for its start, and each that solves floors takes some hundreds of megabytes. */
function usefulThreads(model: Model): number {
  if (model.kind === 'schedule') return (model.forces?.length ?? 0) / MEMBERS_FOR_A_THREAD;
  return 'plans' in model ? Math.min(MOST_FLOORS_AT_ONCE, model.floors.length + 1) : 1;
}
