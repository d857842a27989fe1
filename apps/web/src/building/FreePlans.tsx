import type { FreeBuildingResult } from '@loadpath/contracts/building';
import { between, endsOf } from '@loadpath/geometry';
import type { Figure } from '@loadpath/report';
import { atWorst, freePlanFigure } from '@loadpath/report/building';
import { formatRatio } from '@loadpath/units';
import { SquareArrowOutUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { FigureView } from '../results/FigureView';
import { Button } from '../ui/Button';
import { useWorkspace } from '../workspace/hooks';
import { MatButton } from './MatButton';
import { useStoreyStepper } from './useStoreyStepper';
import type { DrawnFreeBuilding } from './WithBuilding';

export function FreePlans({ building, result }: DrawnFreeBuilding): ReactNode {
  const workspace = useWorkspace();
  const { storey, stepper } = useStoreyStepper(building.geometry.storeys);
  const floor = result?.floorDesigns[result.floors[storey - 1].design];
  return (
    <>
      <div className="view-tools">
        {stepper}
        <span className="spacer" />
        {floor && (
          <Button tone="quiet" icon={SquareArrowOutUpRight} onClick={() => workspace.openPart(floor.model)}>
            Open the floor
          </Button>
        )}
        <MatButton result={result} />
      </div>
      <div className="side-by-side">
        <FigureView
          title="Plan"
          inputs={[building, storey]}
          draw={(size) => freePlanFigure(building, storey, size)}
          overlay={(figure) => result && <Members result={result} storey={storey} figure={figure} />}
        />
      </div>
      <p className="status-line">
        {result
          ? 'Click a column or a wall to open its design.'
          : 'Run the building to colour its columns and walls by ratio.'}
      </p>
    </>
  );
}

/** A button over each column and wall of the plan. */
function Members({
  result,
  storey,
  figure,
}: {
  result: FreeBuildingResult;
  storey: number;
  figure: Figure;
}): ReactNode {
  const workspace = useWorkspace();
  const members = [
    ...result.columns.map((column) => ({ ...column, label: `column ${column.name}` })),
    ...result.walls.map(({ name, line, pier }) => ({
      ...result.piers[pier],
      at: between(...endsOf(line), 0.5),
      label: `wall ${name}`,
    })),
  ];
  return members
    .filter((member) => member.storey === storey)
    .map(atWorst)
    .map(({ label, name, at, bars, ratio, model }) => {
      const [left, top] = figure.view.toScreen(at);
      return (
        <button
          key={label}
          type="button"
          className="hotspot"
          style={{ left, top }}
          aria-label={`Open ${label}`}
          title={`${name}: ${bars}, ratio ${formatRatio(ratio)}`}
          onClick={() => workspace.openPart(model)}
        />
      );
    });
}
