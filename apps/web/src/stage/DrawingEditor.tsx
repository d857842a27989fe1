import { formatPath } from '@loadpath/contracts';
import { boundsOf, endsOf, type Point } from '@loadpath/geometry';
import { formatNumber } from '@loadpath/units';
import { Hand, MousePointer2, Trash2 } from 'lucide-react';
import { Fragment, type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { isSame, startsWith } from '../document/values';
import { Button, IconButton } from '../ui/Button';
import { NumberBox, Toggle } from '../ui/choices';
import { moveFocus } from '../ui/focus';
import { useIssues, useWorkspace } from '../workspace/hooks';
import { reveal } from '../workspace/layout';
import type { Change, Tool } from './gestures';
import { type Guide, type Snap, snapToStep } from './snapping';
import { PlaceBox } from './PlaceBox';
import { extentOf, type Item } from './items';
import { paintItem, paintLabels } from './paint-items';
import { paintGrid, paintRulers } from './guides';
import { COLOURS, Canvas } from './canvas';
import { type Paint, Stage } from './Stage';
import { type Drawing, useDrawing } from './useDrawing';

const MARGINS = { left: 190, right: 70, top: 44, bottom: 44 };
const SELECT_ADVICE = 'Click to select, or drag a box. Drag to move. Double-click an edge to add a corner.';
const SELECTED = { stroke: COLOURS.accent, width: 2.5 };
const FAULTY = { stroke: COLOURS.fault, fill: `${COLOURS.fault}33`, width: 2 };
const UNDERLAY = { stroke: '#8a94a6', width: 0.8 };
const SKETCH = { stroke: COLOURS.accent, fill: `${COLOURS.accent}1a`, width: 1.5, dash: '5 3' };

interface DrawingEditorProps {
  label: string;
  unit: string;
  items: readonly Item[];
  /** Under and over the ground items: what the engine made of the model. */
  under?: (canvas: Canvas) => void;
  over?: (canvas: Canvas) => void;
  /** On top of all, in place of the items' labels. */
  letter?: (canvas: Canvas) => void;
  /** Points to keep in view besides the items. */
  extent?: readonly Point[];
  /** In groups, as on the palette. */
  tools: Tool[][];
  firstStep: number;
  /** In place of the snap grid. */
  snap?: Snap;
  /** An underlay. Where this is given, the pointer also snaps to faces and edges. */
  guides?: readonly Guide[];
  /** Further controls, given the tool in hand. */
  controls: (tool: Tool | undefined, selected: readonly Item[]) => ReactNode;
  reshape: (changes: Change[]) => void;
  remove: (items: Item[]) => void;
}

/** A drawing of a document's items, with a palette of tools, a snap grid and a status line. */
export function DrawingEditor(props: DrawingEditorProps): ReactNode {
  const { label, unit, items, under, over, letter, extent = [], guides, tools, controls } = props;
  const workspace = useWorkspace();
  const selection = useStore(workspace.layout, (state) => state.selection);
  const issues = useIssues();
  const [held, setHeld] = useState('Select');
  const [step, setStep] = useState(props.firstStep);
  const [snapping, setSnapping] = useState(true);
  const tool = tools.flat().find((candidate) => candidate.label === held);
  const selected = useMemo(() => {
    const paths = new Set(selection.map(formatPath));
    return items.filter(({ path }) => paths.has(formatPath(path)));
  }, [items, selection]);

  function select(chosen: Item[]): void {
    workspace.layout.setState({ selection: chosen.map(({ path }) => path) });
    if (chosen.length > 0 && chosen.every(({ points }) => isSame(points, chosen[0].points)))
      reveal(workspace, chosen[0].path, false);
  }
  function remove(chosen: Item[]): void {
    props.remove(chosen);
    select([]);
  }
  const snap = props.snap ?? snapToStep(snapping ? step : props.firstStep / 100);
  const drawing = useDrawing({
    items,
    selected,
    tool,
    snap,
    guides: snapping && !props.snap ? guides : undefined,
    step,
    select,
    remove,
    reshape: props.reshape,
    putDown: () => (tool ? setHeld('Select') : select([])),
  });

  const paintModel = useCallback<Paint>(
    (context, view) => {
      const canvas = new Canvas(context, view);
      const isFaulty = ({ path }: Item): boolean => issues.some((issue) => startsWith(issue.path, path));
      const paint = (item: Item): void => paintItem(canvas, item, isFaulty(item) ? FAULTY : item.look);
      paintGrid(canvas, step);
      under?.(canvas);
      items.filter(({ ground }) => ground).forEach(paint);
      over?.(canvas);
      canvas.pen.lines(
        (guides ?? []).map(({ corners, isOpen }) => (isOpen ? corners : [...corners, corners[0]])),
        UNDERLAY,
      );
      items.filter(({ ground }) => !ground).forEach(paint);
      if (letter) letter(canvas);
      else paintLabels(canvas, items);
      paintRulers(canvas, step);
    },
    [items, issues, step, under, over, letter, guides],
  );
  const bounds = useMemo(() => {
    const points = [
      ...items.flatMap(extentOf),
      ...extent,
      ...(guides ?? []).flatMap(({ corners }) => corners),
    ];
    const side = 20 * props.firstStep;
    return boundsOf(points.length > 0 ? points : endsOf([0, 0, side, side]));
  }, [items, extent, guides]);

  const [typed, setTyped] = useState('');
  const box = useRef<HTMLInputElement>(null);
  function startsTyping(key: string): boolean {
    if (!/^[\d@.-]$/.test(key) || (!tool && selected.length === 0)) return false;
    setTyped(key);
    box.current?.focus();
    return true;
  }
  const pick = (name: string, icon: Tool['icon']): ReactNode => (
    <Button
      key={name}
      tone="quiet"
      icon={icon}
      aria-pressed={held === name}
      onClick={() => {
        setHeld(name);
        drawing.abandon();
      }}
    >
      {name}
    </Button>
  );
  return (
    <>
      <div className="view-tools">
        {!props.snap && <Toggle label="Snap" value={snapping} onChange={setSnapping} />}
        {!props.snap && (
          <NumberBox
            label="Grid"
            unit={unit}
            value={step}
            onChange={(next) => next >= props.firstStep / 1000 && setStep(next)}
          />
        )}
        {controls(tool, selected)}
        <span className="spacer" />
        <IconButton
          icon={Trash2}
          label="Delete the selection"
          disabled={selected.length === 0}
          onClick={() => remove(selected)}
        />
      </div>
      <Stage
        label={label}
        bounds={bounds}
        margins={MARGINS}
        layers={[paintModel, paintGesture(drawing, selected, tool)]}
        crosshair={tool !== undefined}
        {...drawing.handlers}
        onKey={(key) => startsTyping(key) || drawing.handlers.onKey(key)}
        onDown={held === 'Pan' ? undefined : drawing.handlers.onDown}
      >
        <div
          className="floating palette"
          role="group"
          aria-label="Drawing tools"
          onKeyDown={(event) => moveFocus(event, 'button')}
        >
          {pick('Select', MousePointer2)}
          {pick('Pan', Hand)}
          {tools.map((group, index) => (
            <Fragment key={index}>
              <hr />
              {group.map(({ label: name, icon }) => pick(name, icon))}
            </Fragment>
          ))}
        </div>
      </Stage>
      <p className="status-line">
        <span className="spacer clip">
          <b>{held}.</b>{' '}
          {tool?.advice ??
            (held === 'Pan'
              ? 'Drag to pan. The wheel zooms, and the right button pans with any tool.'
              : SELECT_ADVICE)}
        </span>
        {drawing.cursor && (
          <output aria-live="off" aria-label="Cursor">
            {drawing.cursor.map((value) => formatNumber(value, 5)).join(', ')} {unit}
          </output>
        )}
        <PlaceBox
          ref={box}
          unit={unit}
          disabled={!tool && selected.length === 0}
          text={typed}
          onText={setTyped}
          enter={drawing.enter}
        />
      </p>
    </>
  );
}

function paintGesture({ changes, sketch, cursor }: Drawing, selected: readonly Item[], tool?: Tool): Paint {
  return (context, view) => {
    const canvas = new Canvas(context, view);
    for (const item of selected) paintItem(canvas, item, SELECTED);
    const [only] = selected;
    if (selected.length === 1 && only.form !== 'point' && !only.fixed)
      canvas.pen.markers(only.points, 'square', 3.5, { fill: '#ffffff', stroke: COLOURS.accent, width: 1.5 });
    for (const { item, points } of changes)
      paintItem(canvas, { ...item, points, outline: undefined }, SKETCH);
    if (sketch) paintItem(canvas, sketch, SKETCH);
    if (tool && cursor) canvas.pen.markers([cursor], 'dot', 3.5, { fill: COLOURS.accent });
  };
}
