import { type Path, valueAt } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import { distance, type Point } from '@loadpath/geometry';
import { unitLabel, type UnitSystem } from '@loadpath/units';
import { CircleDot, Pentagon, SquareDashed, SquarePlus } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { unitsOf } from '../document/convert';
import { listOf, recordOf } from '../document/values';
import { DrawingEditor } from '../stage/DrawingEditor';
import { AREA_GESTURES, type Tool } from '../stage/gestures';
import { type Form, ringOf } from '../stage/items';
import type { Canvas } from '../stage/canvas';
import { Button } from '../ui/Button';
import { named, NumberBox, Select } from '../ui/choices';
import { notifyFailure } from '../ui/toasts';
import {
  useChecked,
  useDocument,
  useIsRunning,
  useIssues,
  useSolved,
  useWorkspace,
} from '../workspace/hooks';
import { reveal } from '../workspace/layout';
import { paintBars, paintNotes } from './paint-section';
import {
  asDrawn,
  barsToChoose,
  CONCRETE,
  isDrawn,
  reshaped,
  type ResolvedColumn,
  rowOfPoints,
  sectionItems,
  without,
  withSameBars,
} from './section-drawing';
import { SectionProperties } from './SectionProperties';

const FIRST = { us: { step: 0.5, spacing: 6 }, si: { step: 10, spacing: 150 } };
const BARS: Path = ['reinforcement', 'bars'];

export function SectionEditor(): ReactNode {
  const units = unitsOf(useDocument());
  return <Editor key={units} units={units} />;
}

/** The section that a design chose, once there is one. Otherwise that of the last valid inputs. */
function useResolvedColumn(units: UnitSystem): ResolvedColumn | undefined {
  const [checked, solved] = [useChecked('column'), useSolved('column')];
  const running = useIsRunning();
  const designed = checked?.preview.isDesign && solved && (running || solved.document === checked.document);
  const column = designed ? solved.result : checked?.preview;
  return column?.units === units ? column : undefined;
}

function Editor({ units }: { units: UnitSystem }): ReactNode {
  const workspace = useWorkspace();
  const document = useDocument();
  const invalid = useIssues().length > 0;
  const [sectionDrawn, barsDrawn] = [isDrawn(document, 'section'), isDrawn(document, 'reinforcement')];
  const resolved = useResolvedColumn(units);
  // The pattern of the last valid inputs belongs to another shape than the polygon.
  const column = invalid && sectionDrawn && !barsDrawn ? undefined : resolved;
  const [spacing, setSpacing] = useState(FIRST[units].spacing);
  const [chosenSize, setSize] = useState<string>();
  const { shape } = workspace;
  const sizes = useMemo(() => barsToChoose(shape, document).map(({ name }) => name), [document]);
  const size =
    [chosenSize, column?.reinforcement.bars.at(-1)?.size].find((name) => name && sizes.includes(name)) ??
    sizes[sizes.length >> 1];
  const items = useMemo(() => sectionItems(shape, document), [document]);
  const replace = (edited: ModelDocument): void =>
    workspace.edits.replace(withSameBars(shape, edited, document));
  const extent = useMemo(
    () => (sectionDrawn ? [] : (column?.section.solids.flat() ?? [])),
    [sectionDrawn, column],
  );

  const under = useCallback(
    (canvas: Canvas) => {
      if (column && !sectionDrawn)
        canvas.pen.shape([...column.section.solids, ...column.section.openings], CONCRETE);
    },
    [column, sectionDrawn],
  );
  const over = useCallback(
    (canvas: Canvas) => {
      if (column && !barsDrawn) paintBars(canvas, column);
      if (column && !invalid) paintNotes(canvas, column, units);
    },
    [column, barsDrawn, invalid],
  );

  function put(path: Path, whole: boolean, value: (old: unknown[]) => unknown): void {
    // Listing the corners and bars of the last valid inputs would undo what has been typed since.
    const isFirstOutline = !column && path[1] === 'outline';
    if (invalid && !sectionDrawn && !isFirstOutline && (whole || !barsDrawn))
      return notifyFailure('Mend the marked inputs before drawing on this section.');
    const drawn = asDrawn(document, column, whole);
    const [part, key] = path;
    replace({
      ...drawn,
      [part]: { ...recordOf(drawn[part]), [key]: value(listOf(valueAt(drawn, path))) },
    });
    reveal(workspace, path, false);
  }
  const area = (label: string, icon: Tool['icon'], key: string): Tool => ({
    label,
    icon,
    ...AREA_GESTURES,
    draw: (form, points) =>
      put(['section', key], true, (old) =>
        key === 'outline' ? ringOf({ form, points }) : [...old, ringOf({ form, points })],
      ),
  });
  function addBars(form: Form, [from, to]: Point[]): void {
    // The last valid inputs lack the bars that were drawn since.
    const taken = barsDrawn
      ? items.flatMap((item) => (item.form === 'point' ? item.points : []))
      : (column?.reinforcement.bars ?? []).map(({ x, y }): Point => [x, y]);
    const isFree = (at: Point): boolean => !taken.some((other) => distance(at, other) < 1e-6);
    const places = (form === 'line' ? rowOfPoints(from, to, spacing) : [from]).filter(isFree);
    put(BARS, false, (old) => [...old, ...places.map(([x, y]) => ({ x, y, size }))]);
  }
  const barTool: Tool = {
    label: 'Bars',
    icon: CircleDot,
    advice: 'Click to place a bar, or drag to place a row.',
    click: 'point',
    drag: 'line',
    draw: addBars,
  };

  const controls = (tool?: Tool): ReactNode => (
    <>
      {tool === barTool && <Select label="Size" options={named(sizes)} value={size} onChange={setSize} />}
      {tool === barTool && (
        <NumberBox
          label="At most"
          unit={`${unitLabel('size', units)} apart`}
          value={spacing}
          onChange={(next) => next >= FIRST[units].step && setSpacing(next)}
        />
      )}
      {!tool && !(sectionDrawn && barsDrawn) && (
        <Button
          tone="quiet"
          disabled={!column || invalid}
          title="Lists every corner and bar, so that each can be dragged"
          onClick={() => replace(asDrawn(document, column, true))}
        >
          Edit point by point
        </Button>
      )}
    </>
  );
  return (
    <>
      <DrawingEditor
        label="Section drawing"
        unit={unitLabel('size', units)}
        firstStep={FIRST[units].step}
        tools={[
          [
            area('Outline', Pentagon, 'outline'),
            area('Further solid', SquarePlus, 'solids'),
            area('Opening', SquareDashed, 'openings'),
          ],
          [barTool],
        ]}
        {...{ items, extent, under, over, controls }}
        reshape={(changes) => replace(reshaped(shape, document, changes))}
        remove={(chosen) => replace(without(shape, document, chosen))}
      />
      <SectionProperties column={invalid ? undefined : column} units={units} />
    </>
  );
}
