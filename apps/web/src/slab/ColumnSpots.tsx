import type { Figure } from '@loadpath/report';
import type { ReactNode } from 'react';
import { attempt } from '../ui/toasts';
import { useIsCurrent, useSolved, useWorkspace } from '../workspace/hooks';
import { columnAt } from './column-design';

/** A button over each column of the plan, which opens its design. */
export function ColumnSpots({ figure: { view } }: { figure: Figure }): ReactNode {
  const workspace = useWorkspace();
  const solved = useSolved('slab');
  if (!useIsCurrent(solved) || !solved) return null;
  return solved.result.geometry.supports.map(({ x, above, below }, support) => {
    const [left, top] = view.toScreen([x, 0]);
    if (!(above ?? below) || left < view.frame.minX - 1 || left > view.frame.maxX + 1) return null;
    const label = `Open the design of the column at support ${support + 1}`;
    const open = async (): Promise<void> =>
      workspace.openPart(await columnAt(solved, support, below ? 'below' : 'above'));
    return (
      <button
        key={support}
        type="button"
        className="hotspot"
        style={{ left, top }}
        aria-label={label}
        title={label}
        onClick={() => attempt(open)}
      />
    );
  });
}
