import type { ReactNode } from 'react';
import { Stepper } from '../ui/choices';
import { useChoice } from '../workspace/hooks';

/** The storey whose plan is shown, and the control that chooses it. */
export function useStoreyStepper(storeys: readonly { storey: number; name: string }[]): {
  storey: number;
  stepper: ReactNode;
} {
  const [chosen, setChosen] = useChoice('storey', 1);
  const storey = Math.min(chosen, storeys.length);
  const options = storeys.map(({ storey: value, name }) => ({ value, label: `${value}: ${name}` }));
  return {
    storey,
    stepper: <Stepper label="Storey" options={options} value={storey} onChange={setChosen} />,
  };
}
