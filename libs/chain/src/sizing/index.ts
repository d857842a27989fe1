import {
  type Finding,
  InputError,
  NoSolutionError,
  type Outcome,
  type RunOptions,
  validate,
} from '@loadpath/contracts';
import {
  type FreeBuildingModel,
  freeBuildingModelSchema,
  type FreeBuildingResult,
  type SizedDesign,
  type SizingSpec,
} from '@loadpath/contracts/building';
import type { Analyses } from '@loadpath/contracts/kinds';
import { formatNumber } from '@loadpath/units';
import { runFreeBuilding } from '../free-building';
import { remembering } from '../reuse';
import { checkRates, rated } from './rates';
import { cheapest, type Choice, stepped } from './search';
import { type Variable, variablesOf } from './variables';

const USUAL_MOST_RUNS = 100;

/** One run of the whole building, and the keys of the parts that it used. */
interface Design extends Outcome<FreeBuildingResult> {
  model: FreeBuildingModel;
  figures: SizedDesign;
  parts: Set<string>;
}

/** `fault` says why it fails. */
type Trial = { price: number; fault?: string };

/** Finds the least design that passes within the model's ranges, and gives its result beside the starting one's figures. */
export async function sizeBuilding(
  given: FreeBuildingModel,
  sizing: SizingSpec,
  analyses: Analyses,
  { progress, signal }: RunOptions,
): Promise<Outcome<FreeBuildingResult>> {
  const { minimize, rates, mostRuns = USUAL_MOST_RUNS } = sizing;
  const { sizing: ranges, ...base } = given;
  checkRates(sizing, given.units);
  const variables = variablesOf(base, sizing);
  const parts = new Map<string, unknown>();
  const trials = new Map<string, Trial>();
  let best: (Design & { choice: Choice }) | undefined;
  let settled = true;

  async function design(model: FreeBuildingModel): Promise<Design> {
    const used = new Set<string>();
    // The number of runs is unknown, so the fraction only creeps toward the end.
    const stage = `Sizing, run ${trials.size + 1}`;
    const report = (): void => progress?.({ stage, fraction: trials.size / (trials.size + 15) });
    const outcome = await runFreeBuilding(model, remembering(parts, analyses, used), {
      signal,
      progress: report,
    });
    // The next trial is a neighbour of this one or of the best, so only their parts are worth their memory.
    for (const key of parts.keys()) if (!used.has(key) && !best?.parts.has(key)) parts.delete(key);
    return { ...outcome, model, figures: rated(outcome.result, rates), parts: used };
  }

  async function attempt(choice: Choice): Promise<Trial> {
    const model = JSON.parse(JSON.stringify(base)) as FreeBuildingModel;
    variables.forEach((variable, index) => variable.apply(model, choice[index]));
    try {
      const tried = await design(validate(freeBuildingModelSchema, model));
      const { failures, warnings } = tried.result;
      const price = tried.figures[minimize] ?? 0;
      // A foundation only warns of bars that do not serve, but the price would lack its true steel.
      const failure = failures.at(0) ?? warnings.find(({ code }) => code === 'bars-not-placed');
      if (failure) return { price: Infinity, fault: faultOf(tried.result, failure) };
      if (price < (best?.figures[minimize] ?? Infinity)) best = { ...tried, choice };
      return { price };
    } catch (error) {
      if (error instanceof InputError || error instanceof NoSolutionError)
        return { price: Infinity, fault: error.message };
      throw error;
    }
  }

  const start = await design(base);
  const counts = variables.map(({ options }) => options.length);
  await cheapest(
    counts,
    variables.map((variable) => variable.start.option),
    async (choice) => {
      const key = choice.join();
      if (!trials.has(key) && trials.size + 1 < mostRuns) trials.set(key, await attempt(choice));
      settled &&= trials.has(key);
      return trials.get(key)?.price;
    },
  );

  const { result, arrays, model, figures } = best ?? start;
  const choices = variables.map((variable, index) => {
    const option = best?.choice[index];
    const less = best && trials.get(stepped(best.choice, index, -1).join());
    return {
      name: variable.name,
      start: variable.start.text,
      chosen: option === undefined ? variable.start.text : variable.options[option],
      governedBy:
        option === undefined
          ? 'No design was found.'
          : reasonFor(variable, option, less, figures[minimize] ?? 0, minimize),
    };
  });
  const found = best !== undefined;
  return {
    arrays,
    result: {
      ...result,
      warnings: [...searchWarnings(found, settled, [...trials.values()].at(-1)), ...result.warnings],
      sizing: {
        minimize,
        found,
        runs: trials.size + 1,
        settled,
        start: start.figures,
        chosen: figures,
        choices,
        model,
      },
    },
  };
}

function faultOf({ governing: [worst] }: FreeBuildingResult, failure: Finding): string {
  return worst && worst.ratio > 1
    ? `${worst.title}, ${worst.place}, at a ratio of ${formatNumber(worst.ratio, 3)}.`
    : `${failure.place}: ${failure.message}`;
}

function reasonFor(
  { options }: Variable,
  option: number,
  less: Trial | undefined,
  price: number,
  measure: string,
): string {
  if (option === 0) return 'It is the least of its range.';
  if (!less) return `${options[option - 1]} was not tried.`;
  if (less.fault) return `${options[option - 1]} fails. ${less.fault}`;
  return `${options[option - 1]} passes, with ${formatNumber((100 * (less.price - price)) / price, 2)} % more ${measure}.`;
}

function searchWarnings(found: boolean, settled: boolean, last: Trial | undefined): Finding[] {
  const place = 'sizing';
  if (!found) {
    const message = `No design that was tried passes, so this is the starting one. Widen the ranges, or size what fails. The last trial: ${last?.fault}`;
    return [{ code: 'no-sized-design', message, place }];
  }
  const message =
    'The search stopped at its limit of runs, so a cheaper design may pass. Raise sizing.mostRuns.';
  return settled ? [] : [{ code: 'sizing-stopped', message, place }];
}
