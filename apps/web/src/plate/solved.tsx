import type { ReactNode } from 'react';
import { WithResult } from '../results/gates';
import { type SolvedOf, useDocument } from '../workspace/hooks';

export type SolvedPlate = SolvedOf<'mat' | 'floor'>;
export type PlateResult = SolvedPlate['result'];

/** Shows a view of the last result of a mat or a floor. */
export function WithPlate({ children }: { children: (solved: SolvedPlate) => ReactNode }): ReactNode {
  return <WithResult kind={useDocument().kind === 'mat' ? 'mat' : 'floor'}>{children}</WithResult>;
}
