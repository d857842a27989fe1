import type { Finding } from '@loadpath/contracts';
import type { Result } from '@loadpath/contracts/kinds';
import { workings } from '@loadpath/report';
import { capitalised } from '@loadpath/units';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/Button';
import { useChoice, useWorkspace } from '../workspace/hooks';
import { Check } from './Check';

/** The failure that the user asked to see, for as long as the result has it. */
export function useChosenFailure({ failures }: Result): [Finding | undefined, (failure?: Finding) => void] {
  const [chosen, choose] = useChoice<Finding | undefined>('failure', undefined);
  return [failures.find(({ code, place }) => code === chosen?.code && place === chosen.place), choose];
}

interface FailureWorkingProps {
  result: Result;
  failure: Finding;
  onClose: () => void;
}

/** A failure with the working of its check. A result holds that only for the worst place. */
export function FailureWorking({ result, failure, onClose }: FailureWorkingProps): ReactNode {
  const { worded } = useWorkspace();
  const own = workings(result).filter(({ check }) => check.code === failure.code);
  const working = own.find(({ check }) => check.place === failure.place) ?? own.at(0);
  return (
    <section
      key={`${failure.code} ${failure.place}`}
      ref={(element) => element?.scrollIntoView({ block: 'nearest' })}
      className="fields"
      aria-label="The chosen failure"
    >
      <div className="row">
        <p className="spacer">
          <b>{capitalised(failure.place)}.</b> {worded(failure.message)}
        </p>
        <IconButton icon={X} label="Close the failure" onClick={onClose} />
      </div>
      {working && working.check.place !== failure.place && (
        <p className="note">The working is that of the worst place for this check.</p>
      )}
      {working && (
        <div className="card">
          <Check open working={working} units={result.units} />
        </div>
      )}
    </section>
  );
}
