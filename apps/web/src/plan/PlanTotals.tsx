import type { FloorPreview } from '@loadpath/contracts/floor';
import type { MatPreview } from '@loadpath/contracts/mat';
import { formatQuantity } from '@loadpath/units';
import type { ReactNode } from 'react';
import { Readout } from '../results/Readout';
import { useIssues } from '../workspace/hooks';

const MOST_CASE_TOTALS = 4;

/** The area, the mesh and the sums of the loads, while the inputs are valid. */
export function PlanTotals({ preview }: { preview?: MatPreview | FloorPreview }): ReactNode {
  const isValid = useIssues().length === 0;
  if (!preview || !isValid)
    return <Readout label="Plan totals" entries={['Area', 'Nodes', 'Elements'].map((name) => [name, '—'])} />;
  const { mesh, plan, cases, units } = preview;
  return (
    <Readout
      label="Plan totals"
      entries={[
        ['Area', formatQuantity(plan.area, 'planArea', units)],
        ['Nodes', mesh.nodes.toLocaleString('en')],
        ['Elements', mesh.elements.toLocaleString('en')],
        ...cases
          .slice(0, MOST_CASE_TOTALS)
          .map(({ name, Fz }): [string, string] => [`Sum of ${name}`, formatQuantity(Fz, 'force', units)]),
      ]}
    />
  );
}
