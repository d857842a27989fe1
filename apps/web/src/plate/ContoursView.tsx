import type { PlanLine } from '@loadpath/contracts/mat';
import { boundsOf, distance, type Point, rectangleOf } from '@loadpath/geometry';
import { formatNumber, listed, withoutRoundOff } from '@loadpath/units';
import { least } from 'd3-array';
import { Scissors } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { LOOKS } from '../plan/items';
import { FailureWorking, useChosenFailure } from '../results/FailureWorking';
import { Legend } from '../stage/Legend';
import { Canvas, COLOURS } from '../stage/canvas';
import { type Paint, type Pointer, Stage } from '../stage/Stage';
import { Button } from '../ui/Button';
import { Select } from '../ui/choices';
import { useLoaded } from '../ui/hooks';
import { Awaiting, Failure } from '../ui/states';
import { useChoice } from '../workspace/hooks';
import { CutPanel } from './CutPanel';
import { LETTERINGS } from './mesh';
import { overlaysOf } from './overlays';
import { paintPlate, paintPlot } from './paint-results';
import { locateOnPlate, membersOf, perimetersOf } from './places';
import { type Plot, plotOf, readingAt } from './plot';
import { fieldsOf } from './run-fields';
import { type PlateResult, type SolvedPlate, WithPlate } from './solved';
import { useFieldChoice } from './useFieldChoice';

const MARGINS = { left: 24, right: 190, top: 24, bottom: 24 };
const FACE_PIXELS = 8;
const RING_PIXELS = 14;
const NEARLY_SQUARE = 0.05;

export function ContoursView(): ReactNode {
  return <WithPlate>{(solved) => <Contours key={solved.result.units} solved={solved} />}</WithPlate>;
}

/** On a grid, a cut runs along the nearer of X and Y. On a free mesh it does so only where it nearly does. */
function cutBetween({ mesh }: PlateResult, [x0, y0]: Point, [x1, y1]: Point): [Point, Point] {
  const [run, rise] = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
  const slopes =
    !('x' in mesh && mesh.type !== 'free') && Math.min(run, rise) > NEARLY_SQUARE * Math.max(run, rise);
  return [[x0, y0], slopes ? [x1, y1] : run >= rise ? [x1, y0] : [x0, y1]];
}

/** A cut is drawn to the face of a column or a wall that is near, where the design moment is taken. */
function snapped(result: PlateResult, { at, pixel }: Pointer): Point {
  const { columns, walls, piles } = membersOf(result);
  const boxes = [...columns, ...walls, ...piles].map(({ footprint }) => boundsOf(footprint));
  const onFace = (value: number, faces: number[]): number =>
    least(
      faces.filter((face) => Math.abs(face - value) <= FACE_PIXELS * pixel),
      (face) => Math.abs(face - value),
    ) ?? Math.round(100 * value) / 100;
  return [
    withoutRoundOff(
      onFace(
        at[0],
        boxes.flatMap(({ minX, maxX }) => [minX, maxX]),
      ),
    ),
    withoutRoundOff(
      onFace(
        at[1],
        boxes.flatMap(({ minY, maxY }) => [minY, maxY]),
      ),
    ),
  ];
}

function Contours({ solved }: { solved: SolvedPlate }): ReactNode {
  const { result } = solved;
  const run = fieldsOf(solved);
  const { field, combination, pickers } = useFieldChoice(solved);
  const {
    value: plot,
    error,
    pending,
    reload,
  } = useLoaded(() => plotOf(run, result, field.id, combination), [run, field.id, combination]);
  const [shown, setShown] = useChoice('over the contours', 'none');
  const lettering = LETTERINGS.find(({ value }) => value === shown)?.value ?? 'none';
  const overlays = useMemo(() => overlaysOf(result), [result]);
  const overlay = overlays.find(({ label }) => label === shown);
  const [failure, setFailure] = useChosenFailure(result);
  const failedAt = failure && locateOnPlate(solved, failure);
  const [pointer, setPointer] = useState<Pointer>();
  const [cutting, setCutting] = useState<{ from?: Point }>();
  const [cut, setCut] = useChoice<[Point, Point] | undefined>(`cut in ${result.units}`, undefined);
  const contours = useMemo(() => paintPlot(plot), [plot]);
  const plate = useMemo(
    () => paintPlate(result, plot?.mesh, lettering, overlay),
    [result, plot?.mesh, lettering, overlay],
  );
  const line = cutting?.from && pointer ? cutBetween(result, cutting.from, snapped(result, pointer)) : cut;
  const paintMarks: Paint = (context, view) => {
    const { pen } = new Canvas(context, view);
    pen.haloed(line ? [line] : [], LOOKS.cuts.look.stroke);
    if (failedAt) pen.haloed([ringAround(failedAt, RING_PIXELS / view.scale)], COLOURS.accent);
  };

  function onUp(at: Pointer): void {
    const ends = cutting?.from && cutBetween(result, cutting.from, snapped(result, at));
    setCutting(undefined);
    if (ends && distance(...ends) > 0) setCut(ends);
  }

  const reading = plot && pointer && readingAt(plot, pointer.at, result.combinations);
  return (
    <>
      <div className="view-tools">
        {pickers}
        <Select
          label="Show"
          options={[
            ...LETTERINGS,
            ...overlays.map(({ label }) => ({ value: label, label, group: 'Design' })),
          ]}
          value={overlay?.label ?? lettering}
          onChange={setShown}
        />
      </div>
      {error ? (
        <Failure title="The field could not be fetched" error={error} retry={reload} />
      ) : (
        <Awaiting pending={pending}>
          <Stage
            label="Contours"
            bounds={boundsOf(result.plan.outline.flat())}
            margins={MARGINS}
            layers={[contours, plate, paintMarks]}
            onMove={setPointer}
            onDown={cutting && ((at) => setCutting({ from: snapped(result, at) }))}
            onUp={onUp}
          >
            {plot && !pending && <PlotLegend plot={plot} result={result} />}
            {result.kind === 'mat' && (
              <div className="floating corner">
                <Button
                  tone="quiet"
                  icon={Scissors}
                  aria-pressed={Boolean(cutting)}
                  onClick={() => setCutting(cutting ? undefined : {})}
                >
                  Cut
                </Button>
              </div>
            )}
          </Stage>
        </Awaiting>
      )}
      <p className="status-line">
        <output aria-live="off" aria-label="Value under the cursor">
          {cutting ? (
            `Drag across the mat to cut a section.${pointer ? ` The pointer is at ${snapped(result, pointer).join(', ')}.` : ''}`
          ) : pending ? (
            'Fetching the field…'
          ) : reading ? (
            <b>{reading}</b>
          ) : (
            'Point to read a value. The chosen bars are under Show, and on the sheets under Drawings.'
          )}
        </output>
      </p>
      {failure && (
        <div className="lower-panel" tabIndex={0}>
          <FailureWorking result={result} failure={failure} onClose={() => setFailure(undefined)} />
        </div>
      )}
      {cut && !failure && (
        <CutPanel
          solved={solved}
          line={cut.flat() as PlanLine}
          combination={combination}
          onClose={() => setCut(undefined)}
        />
      )}
    </>
  );
}

function ringAround(points: Point[], margin: number): Point[] {
  const { minX, minY, maxX, maxY } = boundsOf(points);
  const ring = rectangleOf({
    minX: minX - margin,
    minY: minY - margin,
    maxX: maxX + margin,
    maxY: maxY + margin,
  });
  return [...ring, ring[0]];
}

function PlotLegend({
  plot: { field, bands, range, contours, liftedIn },
  result,
}: {
  plot: Plot;
  result: PlateResult;
}): ReactNode {
  const unsolved = ((result.kind === 'mat' && result.unsolved) || []).map(({ name }) => name);
  return (
    <Legend title={field.field.unit || 'Ratio'} bands={bands}>
      <ul className="legend-notes">
        <li>Greatest {formatNumber(range[1])}</li>
        <li>Least {formatNumber(range[0])}</li>
        {field.field.on === 'corners' && <li className="muted">Colours: means at nodes</li>}
        {!field.combination && unsolved.length > 0 && <li>Without {listed(unsolved, 4)}: no answer</li>}
        {contours.lifted.length > 0 && (
          <li>
            <i className="lifted" /> Lifted in {liftedIn}
          </li>
        )}
        {contours.failed.length > 0 && (
          <li>
            <i className="failed" /> Pressure or flexure fails
          </li>
        )}
        {perimetersOf(result).some(({ ratio }) => ratio > 1) && (
          <li>
            <i className="punched" /> Punching fails
          </li>
        )}
      </ul>
    </Legend>
  );
}
