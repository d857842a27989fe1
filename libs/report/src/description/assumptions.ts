import { type Combination, type CombinationsSpec, isRecord } from '@loadpath/contracts';
import { counted, formatNumber, unitLabel } from '@loadpath/units';
import { extent } from 'd3-array';
import type { Report } from './blocks';
import { countFindings } from './findings';
import type { ReportSource } from './source';

const MOST_CASES = 10;
/** Lists of loads, which are long and hold no materials. */
const SKIPPED = new Set(['loads', 'forces', 'columnActions', 'wallActions']);

/** The design criteria, for the first page. */
export function assumptionsOf({ model, result }: ReportSource, method: string): Report['assumptions'] {
  const { units, loadCases = [], notChecked } = result;
  const range = (key: string, quantity: 'strength' | 'pressure' | 'subgradeModulus'): string | undefined => {
    const [least, greatest] = extent(numbersAt(model, key));
    if (least === undefined) return undefined;
    return `${[...new Set([least, greatest])].map((value) => formatNumber(value)).join(' to ')} ${unitLabel(quantity, units)}`;
  };
  const labelled = (parts: Record<string, string | undefined>): string =>
    Object.entries(parts)
      .flatMap(([name, value]) => (value ? `${name} ${value}` : []))
      .join('; ');
  const cases = loadCases.slice(0, MOST_CASES).map(({ name, type }) => (type ? `${name} (${type})` : name));
  if (loadCases.length > MOST_CASES) cases.push(`and ${loadCases.length - MOST_CASES} more`);
  const combinations = 'combinations' in result ? result.combinations : [];
  const entries = {
    Materials: labelled({ 'f′c': range('fc', 'strength'), fy: range('fy', 'strength') }),
    Soil: labelled({ ks: range('ks', 'subgradeModulus'), allowable: range('allowable', 'pressure') }),
    Loads: cases.join(', ') || 'Factored, as given',
    Combinations: describeCombinations(combinations, model.combinations),
    Analysis: method,
    'Not covered':
      notChecked.length > 0 ? `${counted(countFindings(notChecked), 'item')}, listed under Not checked` : '',
  };
  return Object.entries(entries).flatMap(([label, value]) => (value ? { label, value } : []));
}

/** A model may give one set and take the other from the code. */
function describeCombinations(used: readonly Combination[], given: CombinationsSpec | undefined): string {
  const own = used.filter(({ type }) => given?.[type]).length;
  const counts = [
    [own, "the model's own"],
    [used.length - own, "the code's"],
  ] as const;
  return counts.flatMap(([count, source]) => (count > 0 ? `${count}, ${source}` : [])).join('; ');
}

function numbersAt(value: unknown, key: string): number[] {
  if (Array.isArray(value)) return value.flatMap((item) => numbersAt(item, key));
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([name, child]) => {
    if (name === key && typeof child === 'number') return child;
    return SKIPPED.has(name) ? [] : numbersAt(child, key);
  });
}
