import type { FieldDescription } from '@loadpath/contracts/mat';
import { capitalised } from '@loadpath/units';
import type { ReactNode } from 'react';
import { type Option, Select, Stepper } from '../ui/choices';
import { useChoice } from '../workspace/hooks';
import { fieldsOf } from './run-fields';
import type { PlateResult, SolvedPlate } from './solved';

/** Node numbers, flags, repeats and the forces of single supports, which belong in tables and make no contours. */
const NOT_PLOTTED = /^(lifted|pressure-node|node-|pile-|spring-|soil-Dz|envelope-\w+-\w-)/;

/** The same thing under one combination and over all, for when the user goes from one to the other. */
const COUNTERPARTS = [
  ['pressure', 'pressure-max'],
  ['Dz', 'Dz-min'],
  ...['top', 'bottom'].flatMap((face) =>
    ['x', 'y'].map((axis) => [`Mu${axis}-${face}`, `Mu-${face}-${axis}`, `As-${face}-${axis}`]),
  ),
];

export function combinationOptions({ combinations }: PlateResult): Option<string>[] {
  return combinations.map(({ name, type }) => ({ value: name, label: name, group: capitalised(type) }));
}

function firstField(result: PlateResult): string {
  if (result.kind === 'floor') return 'deflection-long-term';
  if (!result.combinations.some(({ type }) => type === 'service')) return 'As-bottom-x';
  return result.plan.zones.some(({ soil }) => soil) ? 'pressure-max' : 'Dz-min';
}

export function useFieldChoice(solved: SolvedPlate): {
  field: FieldDescription;
  combination?: string;
  pickers: ReactNode;
} {
  const { result } = solved;
  const [chosen, choose] = useChoice<{ id: string; combination?: string }>('field', {
    id: firstField(result),
  });
  const combination = result.combinations.find(({ name }) => name === chosen.combination)?.name;
  const fields = fieldsOf(solved).list.filter(
    ({ id, scope }) => (scope === 'envelope') === !combination && !NOT_PLOTTED.test(id),
  );
  const ids = COUNTERPARTS.find((pair) => pair.includes(chosen.id)) ?? [chosen.id];
  const field =
    fields.find(({ id }) => id === chosen.id) ?? fields.find(({ id }) => ids.includes(id)) ?? fields[0];
  const pickers = (
    <>
      <Stepper
        label="Combination"
        options={[{ value: undefined, label: 'Envelope' }, ...combinationOptions(result)]}
        value={combination}
        onChange={(next) => choose({ ...chosen, combination: next })}
      />
      <Select
        label="Field"
        options={fields.map(({ id, title, table }) => ({ value: id, label: title, group: table }))}
        value={field.id}
        onChange={(id) => choose({ ...chosen, id })}
      />
    </>
  );
  return { field, combination, pickers };
}
