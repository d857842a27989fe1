import { childOf, valueAt } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import { type ReactNode, useMemo } from 'react';
import { listOf, recordOf } from '../document/values';
import { textOf } from '../forms/scalars';
import type { PlanSource } from '../plan/items';
import { PlanEditor } from '../plan/PlanEditor';
import { Select } from '../ui/choices';
import { useChoice, useDocument } from '../workspace/hooks';
import { storeyRangeOf, storeysOf } from './follow-ups';

/** The plan that a storey's floor names, as `plans` spells it. */
function planOf(document: ModelDocument, floor: number): string | undefined {
  const name = textOf(childOf(listOf(document.floors)[floor], 'plan')).toLowerCase();
  return Object.keys(recordOf(document.plans)).find((key) => key.toLowerCase() === name);
}

function sourceOf(document: ModelDocument, storey: number, plan?: string): PlanSource {
  const ofPlan = plan === undefined ? [] : ['regions', 'provided', 'beams', 'loads'];
  return {
    lists: {
      ...Object.fromEntries(ofPlan.map((list) => [list, ['plans', plan, list]])),
      columns: ['columns', 'positions'],
      walls: ['walls'],
    },
    shows(_, entry) {
      const [from, to] = storeyRangeOf(entry) ?? [storey, storey];
      return from <= storey && storey <= to;
    },
    sectionOf: () => valueAt(document, ['columns', 'section']),
  };
}

/** One storey of a building on free plans: its floor, and the columns and walls under it. */
export function StoreyEditor(): ReactNode {
  const document = useDocument();
  const plans = storeysOf(document).map(({ floor }) => planOf(document, floor));
  const [chosen, choose] = useChoice('storey', 1);
  const storey = Math.max(1, Math.min(chosen, plans.length));
  const source = useMemo(() => sourceOf(document, storey, plans[storey - 1]), [document, storey]);
  return (
    <>
      <PlanEditor source={source} />
      <div className="view-tools">
        <Select
          label="Storey"
          options={plans.map((plan, index) => ({
            value: index + 1,
            label: `${index + 1}: ${plan ?? 'no plan'}`,
          }))}
          value={storey}
          onChange={choose}
        />
        <span className="muted">An edit changes every storey that has this plan, column or wall.</span>
      </div>
    </>
  );
}
