import type { Findings, Verdict } from '@loadpath/contracts';
import type { MatInput, MatResult } from '@loadpath/contracts/mat';
import { BAR_SETS, type Edition, likelyBarSet } from '@loadpath/provisions';
import { greatestBy, toInternal } from '@loadpath/units';
import type { ColumnDesign } from '../derived';

// A building's dowels match its columns' bars, so those are the dowels that its foundation must check.

type Reinforcement = ColumnDesign['internal']['reinforcement'];
type Dowels = NonNullable<NonNullable<MatInput['columns']>[number]['dowels']>;

const [FEWEST_DOWELS, MOST_DOWELS] = [4, 400];
/** The same bar differs by less than this share from one standard to another. */
const ALIKE = 0.005;

/**
 * A mat takes an even number of one bar of its own set. Where a column's bars are not such, these are no fewer and no
 * easier to develop, and `checkDowelAreas` holds the true area to what the joint needs.
 */
export function matchingDowels(
  { bars }: Reinforcement,
  { design, shearReinforcement }: Pick<MatInput, 'design' | 'shearReinforcement'>,
  edition: Edition,
): Dowels {
  const named = [design?.minBar, design?.maxBar, shearReinforcement?.size].filter(
    (name) => name !== undefined,
  );
  const set = BAR_SETS[likelyBarSet(named, edition)];
  const largest = greatestBy(bars, ({ diameter }) => diameter);
  const { name } =
    set.find(({ diameter }) => diameter >= (1 - ALIKE) * largest.diameter) ?? set[set.length - 1];
  return {
    size: name,
    count: Math.min(MOST_DOWELS, Math.max(FEWEST_DOWELS, 2 * Math.ceil(bars.length / 2))),
  };
}

/** Checks the columns whose own bars have less area than the dowels that stand for them in the foundation's model. */
export function checkDowelAreas(
  { columnJoints = [], units }: MatResult,
  bases: readonly (ColumnDesign & { column: { name: string } })[],
  findings: Findings,
): void {
  const barsOf = new Map(bases.map(({ column, internal }) => [column.name, internal.reinforcement]));
  for (const { column, dowels } of columnJoints) {
    const own = barsOf.get(column);
    if (!own || !dowels) continue;
    const [required, provided] = [dowels.required, dowels.provided].map((area) =>
      toInternal(area, 'area', units),
    );
    if (own.area >= provided * (1 - 1e-6)) continue;
    findings.check({
      code: 'dowels',
      title: "Dowels that match a column's bars",
      place: `foundation, column ${column}`,
      combination: dowels.combination,
      quantity: 'area',
      demand: required,
      capacity: own.area,
      working: (sheet) =>
        sheet
          .given('As,req', required, 'area', `at the joint, found with ${dowels.count} ${dowels.size} dowels`)
          .state('As,req')
          .given('As', own.area, 'area', `of ${own.description}`),
      remedy: 'Give the column more bars.',
    });
  }
}

/** A building's model cannot give dowels, so their failures say what it can change. */
export function withDowelAdvice({ failures, ...verdict }: Verdict): Verdict {
  const advice = " A building's dowels match the bars of its lowest columns, so change those.";
  return {
    ...verdict,
    failures: failures.map((failure) =>
      failure.code.startsWith('dowel') ? { ...failure, message: failure.message + advice } : failure,
    ),
  };
}
