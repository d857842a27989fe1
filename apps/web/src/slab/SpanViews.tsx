import { barLayoutFigure, deflectionFigure } from '@loadpath/report/slab';
import type { ReactNode } from 'react';
import { FigureView } from '../results/FigureView';
import { WithResult } from '../results/gates';
import { SectionTables } from '../results/TablesView';
import type { SolvedOf } from '../workspace/hooks';
import { useSpanRange } from './useSpanRange';

export function BarsView(): ReactNode {
  return (
    <WithResult kind="slab">
      {(solved) => (
        <FigureAndTables solved={solved} title="Bar layout" section="bars" figure={barLayoutFigure} />
      )}
    </WithResult>
  );
}

export function DeflectionView(): ReactNode {
  return (
    <WithResult kind="slab">
      {(solved) => (
        <FigureAndTables
          solved={solved}
          title="Deflected shape"
          section="deflection"
          figure={deflectionFigure}
        />
      )}
    </WithResult>
  );
}

interface FigureAndTablesProps {
  solved: SolvedOf<'slab'>;
  title: string;
  section: string;
  figure: typeof barLayoutFigure;
}

function FigureAndTables({ solved, title, section, figure }: FigureAndTablesProps): ReactNode {
  const { result } = solved;
  const { spans, picker } = useSpanRange(result.geometry);
  return (
    <>
      {picker && <div className="view-tools">{picker}</div>}
      <div className="reading" tabIndex={0}>
        <FigureView
          flowing
          title={title}
          inputs={[result, ...spans]}
          draw={(size) => figure(result, { ...size, spans })}
        />
        <SectionTables solved={solved} id={section} />
      </div>
    </>
  );
}
