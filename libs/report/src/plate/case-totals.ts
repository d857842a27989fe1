import { caseTotalSchema } from '@loadpath/contracts/mat';
import type * as z from 'zod';
import type { Table } from '../description/blocks';
import type { Tabulator } from '../schema/tabulator';

export function caseTotalsTable(tabulator: Tabulator, cases: z.infer<typeof caseTotalSchema>[]): Table[] {
  const note = 'Any self-weight is in D. Upward is positive; moments are about the centroid of the plan.';
  return tabulator.table(
    { id: 'case-totals', title: 'Total load of each case', note },
    caseTotalSchema,
    cases,
  );
}
