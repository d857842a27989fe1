import type { BuildingResult } from '@loadpath/contracts/building';
import type { Figure } from '@loadpath/report';
import { atWorst, storeyPlanFigure } from '@loadpath/report/building';
import { formatRatio } from '@loadpath/units';
import type { CSSProperties, ReactNode } from 'react';
import { FigureView } from '../results/FigureView';
import { useWorkspace } from '../workspace/hooks';
import { frameModel } from './frame-model';
import { FreePlans } from './FreePlans';
import { MatButton } from './MatButton';
import { useStoreyStepper } from './useStoreyStepper';
import { type DrawnBuilding, WithBuilding } from './WithBuilding';

const FRAME_PIXELS = 12;

export function PlansView(): ReactNode {
  return (
    <WithBuilding
      onGrid={(drawn) => <Plans {...drawn} />}
      onFreePlans={(drawn) => <FreePlans {...drawn} />}
    />
  );
}

function Plans({ building, result }: DrawnBuilding): ReactNode {
  const { storey, stepper } = useStoreyStepper(building.geometry.storeys);
  return (
    <>
      <div className="view-tools">
        {stepper}
        <span className="spacer" />
        <MatButton result={result} />
      </div>
      <div className="side-by-side">
        <FigureView
          title="Plan"
          inputs={[building, storey]}
          draw={(size) => storeyPlanFigure(building, storey, size)}
          overlay={(figure) => result && <Members result={result} storey={storey} figure={figure} />}
        />
      </div>
      <p className="status-line">
        {result
          ? 'Click a column or a frame to open its design.'
          : 'Run the building to colour its columns and frames by ratio.'}
      </p>
    </>
  );
}

/** A button over each frame and column of the plan. */
function Members({
  result,
  storey,
  figure: { view },
}: {
  result: BuildingResult;
  storey: number;
  figure: Figure;
}): ReactNode {
  const workspace = useWorkspace();
  const { geometry, frames, columns } = result;
  const [x0, y0, x1, y1] = geometry.storeys[storey - 1].outline;
  const [[left, top], [right, bottom]] = [view.toScreen([x0, y1]), view.toScreen([x1, y0])];

  function along(direction: 'x' | 'y', line: string): CSSProperties {
    const at = geometry.grid[direction === 'x' ? 'y' : 'x'].find(({ name }) => name === line)?.at ?? 0;
    const [x, y] = view.toScreen([at, at]);
    return direction === 'x'
      ? { left, top: y - FRAME_PIXELS / 2, width: right - left, height: FRAME_PIXELS }
      : { left: x - FRAME_PIXELS / 2, top, width: FRAME_PIXELS, height: bottom - top };
  }

  return (
    <>
      {frames
        .filter((frame) => frame.storey === storey)
        .map((frame) => (
          <button
            key={frame.line}
            type="button"
            className="hotspot strip"
            style={along(frame.direction, frame.line)}
            aria-label={`Open frame ${frame.line}`}
            title={`Frame ${frame.line}: ratio ${formatRatio(frame.ratio)}`}
            onClick={() => workspace.openPart(frameModel(result, frame))}
          />
        ))}
      {columns
        .filter((column) => column.storey === storey)
        .map(atWorst)
        .map(({ name, at, bars, ratio, model }) => {
          const [x, y] = view.toScreen(at);
          return (
            <button
              key={name}
              type="button"
              className="hotspot"
              style={{ left: x, top: y }}
              aria-label={`Open column ${name}`}
              title={`Column ${name}: ${bars}, ratio ${formatRatio(ratio)}`}
              onClick={() => workspace.openPart(model)}
            />
          );
        })}
    </>
  );
}
