import type { CutDiagram, PlanLine } from '@loadpath/contracts/mat';
import { endsOf } from '@loadpath/geometry';
import { cutFigure } from '@loadpath/report/mat';
import { formatQuantity, type Quantity, type UnitSystem } from '@loadpath/units';
import { greatest, max } from 'd3-array';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { withPlaced } from '../plan/edits';
import { ownLists } from '../plan/items';
import { FigureView } from '../results/FigureView';
import { Button, IconButton } from '../ui/Button';
import { type Option, Select } from '../ui/choices';
import { useLoaded } from '../ui/hooks';
import { ErrorText } from '../ui/states';
import { useWorkspace } from '../workspace/hooks';
import { reveal } from '../workspace/layout';
import { fieldsOf } from './run-fields';
import type { SolvedPlate } from './solved';

const DIAGRAMS: Option<Parameters<typeof cutFigure>[1]>[] = [
  { value: 'moment', label: 'Moment' },
  { value: 'shear', label: 'Shear' },
  { value: 'Dz', label: 'Displacement' },
  { value: 'pressure', label: 'Soil pressure' },
];

interface CutPanelProps {
  solved: SolvedPlate;
  line: PlanLine;
  /** The envelope if absent. */
  combination?: string;
  onClose: () => void;
}

/** The cut with the greatest force over its width, or with the greatest displacement or pressure anywhere on it. */
function governingCut(
  cuts: readonly CutDiagram[],
  of: (typeof DIAGRAMS)[number]['value'],
): CutDiagram | undefined {
  return greatest(cuts, (cut) =>
    of === 'moment' || of === 'shear' ? Math.abs(cut[of]) : max(cut.points, (point) => Math.abs(point[of])),
  );
}

function placeOf([x0, y0, x1, y1]: PlanLine, units: UnitSystem): string {
  const show = (value: number): string => formatQuantity(value, 'distance', units);
  if (x0 === x1) return `at x = ${show(x0)}`;
  return y0 === y1 ? `at y = ${show(y0)}` : `from ${show(x0)}, ${show(y0)} to ${show(x1)}, ${show(y1)}`;
}

export function CutPanel({ solved, line, combination, onClose }: CutPanelProps): ReactNode {
  const workspace = useWorkspace();
  const { combinations, units } = solved.result;
  const [diagram, setDiagram] = useState(DIAGRAMS[0].value);
  const ofType = (type: string): string[] =>
    combinations.filter((each) => each.type === type).map(({ name }) => name);
  const [ultimate, service] = [ofType('ultimate'), ofType('service')];
  const preferred = diagram === 'moment' || diagram === 'shear' ? [ultimate, service] : [service, ultimate];
  const names = combination ? [combination] : (preferred.find(({ length }) => length > 0) ?? []);
  const { value, error, pending } = useLoaded(
    () => fieldsOf(solved).cuts(line, names),
    [solved, names.join(), ...line],
  );
  const cuts = (!pending && value) || [];
  const cut = governingCut(cuts, diagram);
  const force = (key: 'moment' | 'shear', symbol: string, quantity: Quantity): ReactNode => {
    const worst = governingCut(cuts, key);
    return (
      worst && (
        <>
          <b>
            {symbol} {formatQuantity(worst[key], quantity, units)}
          </b>{' '}
          under {worst.combination},{' '}
        </>
      )
    );
  };

  function keep(): void {
    const placing = { list: 'cuts', like: {}, form: 'line', points: endsOf(line) } as const;
    workspace.edits.edit(
      withPlaced(workspace.shape, workspace.document, { lists: ownLists('cuts') }, [placing]),
    );
    reveal(workspace, ['cuts'], false);
  }

  return (
    <section className="lower-panel" aria-label="Section cut">
      <div className="row">
        <Select label="Cut" options={DIAGRAMS} value={diagram} onChange={setDiagram} />
        <span className="spacer">
          {cut && (
            <>
              {force('moment', 'M', 'moment')}
              {force('shear', 'V', 'force')}
              over {formatQuantity(cut.width, 'distance', units)} {placeOf(cut.line, units)}
            </>
          )}
        </span>
        <Button
          tone="quiet"
          title="Adds the cut to the model. The next run chooses its bars."
          disabled={workspace.document.units !== units}
          onClick={keep}
        >
          Design bars for it
        </Button>
        <IconButton icon={X} label="Close the cut" onClick={onClose} />
      </div>
      <ErrorText error={error} />
      {cut && (
        <FigureView
          title="Diagram along the cut"
          inputs={[cut, diagram]}
          draw={(size) => cutFigure(cut, diagram, units, size)}
        />
      )}
    </section>
  );
}
