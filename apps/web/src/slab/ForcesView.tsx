import { describeLoading, loadingsOf, momentFigure, shearFigure } from '@loadpath/report/slab';
import type { ReactNode } from 'react';
import { FigureView } from '../results/FigureView';
import { WithResult } from '../results/gates';
import { named, Stepper } from '../ui/choices';
import { type SolvedOf, useChoice } from '../workspace/hooks';
import { useSpanRange } from './useSpanRange';

export function ForcesView(): ReactNode {
  return <WithResult kind="slab">{(solved) => <Forces solved={solved} />}</WithResult>;
}

function Forces({ solved: { result } }: { solved: SolvedOf<'slab'> }): ReactNode {
  const [chosen, setChosen] = useChoice<string | undefined>('loading', undefined);
  const { spans, picker } = useSpanRange(result.geometry);
  const loadings = loadingsOf(result);
  const loading = loadings.find((candidate) => describeLoading(candidate) === chosen);
  const options = [{ value: undefined, label: 'Envelope' }, ...named(loadings.map(describeLoading))];
  const inputs = [result, chosen, ...spans];
  return (
    <>
      <div className="view-tools">
        <Stepper label="Loading" options={options} value={loading && chosen} onChange={setChosen} />
        {picker}
      </div>
      <div className="side-by-side stacked">
        <FigureView
          title="Moment diagram"
          inputs={inputs}
          draw={(size) => momentFigure(result, { ...size, spans, loading })}
        />
        <FigureView
          title="Shear diagram"
          inputs={inputs}
          draw={(size) => shearFigure(result, { ...size, spans, loading })}
        />
      </div>
    </>
  );
}
