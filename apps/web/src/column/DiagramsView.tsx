import type { ColumnCheck } from '@loadpath/contracts/column';
import { columnSectionFigure, contourFigure, interactionFigure, momentAngle } from '@loadpath/report/column';
import { formatNumber, formatQuantity, formatRatio, unitLabel, type UnitSystem } from '@loadpath/units';
import { type ReactNode, useState } from 'react';
import { FigureView } from '../results/FigureView';
import { WithResult } from '../results/gates';
import { Readout } from '../results/Readout';
import { NumberBox, Stepper } from '../ui/choices';
import { Failure } from '../ui/states';
import type { SolvedOf } from '../workspace/hooks';
import { describeCheck } from './checks';
import { useDiagrams } from './useDiagrams';
import { useOverlay } from './useOverlay';

/** A list of every load would be too long to open, so it holds those around the current one. */
const NEIGHBOURS = 150;

export function DiagramsView(): ReactNode {
  return (
    <WithResult kind="column">{(solved) => <Diagrams key={solved.model.units} solved={solved} />}</WithResult>
  );
}

function Diagrams({ solved }: { solved: SolvedOf<'column'> }): ReactNode {
  const { model, result } = solved;
  const { checks, units, axis } = result;
  const { overlay, picker } = useOverlay(solved);
  const [cut, setCut] = useState<{ load?: number; angle?: number; P?: number }>({});
  const selected =
    cut.load !== undefined && cut.load < checks.length ? cut.load : (result.governingCheck ?? 0);
  const check = checks.at(selected);
  const biaxial = axis === 'biaxial';
  const angle = biaxial ? (cut.angle ?? (check ? momentAngle(check) : 0)) : axis === 'y' ? 90 : 0;
  const P = cut.P ?? check?.P ?? 0;
  const first = Math.max(0, selected - NEIGHBOURS);
  const loads = checks
    .slice(first, selected + NEIGHBOURS)
    .map((load, offset) => ({ value: first + offset, label: describeCheck(model, load) }));
  const request = { angles: [angle], contours: biaxial ? [P] : [] };
  const { value: drawn, error, reload } = useDiagrams(solved, overlay, request);
  if (error) return <Failure title="The diagrams could not be drawn" error={error} retry={reload} />;
  const options = { units, checks: drawn?.run.result.checks ?? [], selected };
  const other = drawn?.overlay;
  return (
    <>
      <div className="view-tools">
        {check && (
          <Stepper label="Load" options={loads} value={selected} onChange={(load) => setCut({ load })} />
        )}
        {biaxial && (
          <NumberBox
            label="Angle"
            unit="°"
            value={angle}
            onChange={(next) => setCut({ ...cut, angle: next })}
          />
        )}
        {biaxial && (
          <NumberBox
            label="P"
            unit={unitLabel('force', units)}
            value={P}
            onChange={(next) => setCut({ ...cut, P: next })}
          />
        )}
        {picker}
      </div>
      <div className="side-by-side">
        <FigureView
          title="P-M diagram"
          inputs={[drawn, selected]}
          draw={(size) =>
            drawn &&
            interactionFigure(drawn.own.interaction[0], {
              ...options,
              ...size,
              overlay: other && { name: other.name, curve: other.diagrams.interaction[0] },
            })
          }
        />
        {!biaxial && (
          <FigureView
            title="Compression zone"
            inputs={[result, check]}
            draw={(size) => columnSectionFigure(result, { ...size, check })}
          />
        )}
        {biaxial && (
          <FigureView
            title="Mx-My contour"
            inputs={[drawn, selected]}
            draw={(size) =>
              drawn?.own.contours[0] &&
              contourFigure(drawn.own.contours[0], {
                ...options,
                ...size,
                overlay: other && { name: other.name, curve: other.diagrams.contours[0] },
              })
            }
          />
        )}
      </div>
      {check && <LoadFigures check={check} units={units} />}
    </>
  );
}

function LoadFigures({ check, units }: { check: ColumnCheck; units: UnitSystem }): ReactNode {
  const moments = (x: number, y: number): string =>
    `${formatNumber(x)}, ${formatQuantity(y, 'moment', units)}`;
  const { P, Mx, My, capacityMx, capacityMy, ratio, axialRatio, radialRatio, neutralAxis, strain, phi } =
    check;
  return (
    <Readout
      label="The load against its capacity"
      entries={[
        ['P', formatQuantity(P, 'force', units)],
        ['Mx, My', moments(Mx, My)],
        ['Capacity at this P', moments(capacityMx, capacityMy)],
        ['Moment', formatRatio(ratio)],
        ['Axial', formatRatio(axialRatio)],
        ['Radial', formatRatio(radialRatio)],
        ['Depth c', neutralAxis === undefined ? undefined : formatQuantity(neutralAxis, 'size', units)],
        ['Strain', strain === undefined ? undefined : formatNumber(strain, 3)],
        ['φ', phi === undefined ? undefined : formatNumber(phi, 3)],
      ]}
    />
  );
}
