import {
  type DrawnFrame,
  slabElevationFigure,
  slabIsometricFigure,
  slabPlanFigure,
} from '@loadpath/report/slab';
import { type ReactNode, useState } from 'react';
import { FigureView } from '../results/FigureView';
import { WithPreview } from '../results/gates';
import { named, Segmented } from '../ui/choices';
import type { CheckedOf } from '../workspace/hooks';
import { ColumnSpots } from './ColumnSpots';
import { useSpanRange } from './useSpanRange';

const PROJECTIONS = named(['Elevation and plan', 'Isometric'] as const);

export function FrameView(): ReactNode {
  return <WithPreview kind="slab">{(checked) => <Frame checked={checked} />}</WithPreview>;
}

function Frame({ checked }: { checked: CheckedOf<'slab'> }): ReactNode {
  const frame: DrawnFrame = { geometry: checked.preview.geometry, units: checked.model.units };
  const [projection, setProjection] = useState(PROJECTIONS[0].value);
  const { spans, picker } = useSpanRange(frame.geometry);
  const inputs = [checked, ...spans];
  return (
    <>
      <div className="view-tools">
        <Segmented label="Projection" options={PROJECTIONS} value={projection} onChange={setProjection} />
        {picker}
      </div>
      {projection === 'Isometric' ? (
        <FigureView
          title="Isometric view"
          inputs={inputs}
          draw={(size) => slabIsometricFigure(frame, { ...size, spans, loads: true })}
        />
      ) : (
        <div className="reading tight" tabIndex={0}>
          <FigureView
            flowing
            title="Elevation and loads"
            inputs={inputs}
            draw={(size) => slabElevationFigure(frame, { ...size, spans, lateral: checked.model.lateral })}
          />
          <FigureView
            flowing
            title="Plan"
            overlay={(figure) => <ColumnSpots figure={figure} />}
            inputs={inputs}
            draw={(size) => slabPlanFigure(frame, { ...size, spans })}
          />
        </div>
      )}
    </>
  );
}
