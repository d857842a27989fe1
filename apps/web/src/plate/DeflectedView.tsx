import { colourBands } from '@loadpath/figures';
import { unitLabel } from '@loadpath/units';
import { extent } from 'd3-array';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { Legend } from '../stage/Legend';
import { LazyScene } from '../three/LazyScene';
import { Stepper } from '../ui/choices';
import { useLoaded } from '../ui/hooks';
import { Awaiting, Failure, Loading } from '../ui/states';
import { useChoice } from '../workspace/hooks';
import { deflectedScene } from './deflected-scene';
import { fieldsOf } from './run-fields';
import { type SolvedPlate, WithPlate } from './solved';
import { combinationOptions } from './useFieldChoice';

export function DeflectedView(): ReactNode {
  return <WithPlate>{(solved) => <Deflected solved={solved} />}</WithPlate>;
}

function Deflected({ solved }: { solved: SolvedPlate }): ReactNode {
  const { result } = solved;
  const run = fieldsOf(solved);
  const [chosen, setCombination] = useChoice('deflected under', '');
  const combination = (result.combinations.find(({ name }) => name === chosen) ?? result.combinations[0])
    .name;
  const [share, setShare] = useState(0.12);
  const drawnShare = useDeferredValue(share);
  const { value, error, pending, reload } = useLoaded(
    async () => [...(await Promise.all([run.open(), run.read('Dz', combination)])), result] as const,
    [run, combination],
  );
  const shown = useMemo(() => {
    if (!value) return undefined;
    const [{ mesh }, Dz, own] = value;
    const [least = 0, greatest = 0] = extent(Dz.values);
    const bands = colourBands(least, greatest);
    return { bands, scene: deflectedScene(own, mesh, Dz.values, bands, drawnShare) };
  }, [value, drawnShare]);
  return (
    <>
      <div className="view-tools">
        <Stepper
          label="Combination"
          options={combinationOptions(result)}
          value={combination}
          onChange={setCombination}
        />
        <label className="inline">
          Exaggeration
          <input
            type="range"
            min={0.02}
            max={0.6}
            step={0.02}
            value={share}
            onChange={({ target }) => setShare(Number(target.value))}
          />
        </label>
      </div>
      {Boolean(error) && (
        <Failure title="The displacements could not be fetched" error={error} retry={reload} />
      )}
      {!shown && !error && <Loading />}
      {shown && (
        <Awaiting pending={pending}>
          <LazyScene label="Deflected shape" scene={shown.scene}>
            <Legend title={`Dz (${unitLabel('size', result.units)})`} bands={shown.bands} />
          </LazyScene>
        </Awaiting>
      )}
    </>
  );
}
