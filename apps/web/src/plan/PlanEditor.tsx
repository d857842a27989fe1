import { childOf, valueAt } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import { boundsOf, centreOf, contains, type Point } from '@loadpath/geometry';
import { unitLabel } from '@loadpath/units';
import { CopyPlus } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { unitsOf } from '../document/convert';
import { listOf, recordOf } from '../document/values';
import { textOf } from '../forms/scalars';
import type { Canvas } from '../stage/canvas';
import { DrawingEditor } from '../stage/DrawingEditor';
import type { Tool } from '../stage/gestures';
import { type Form, type Item, ringOf } from '../stage/items';
import type { Snap } from '../stage/snapping';
import { IconButton } from '../ui/Button';
import { named, NumberBox, Select } from '../ui/choices';
import { openDialog } from '../ui/dialogs';
import { attempt, notify } from '../ui/toasts';
import { useChoice, useDocument, useWorkspace } from '../workspace/hooks';
import { reveal } from '../workspace/layout';
import { ArrayDialog } from './ArrayDialog';
import { copiesOf, pointsInBox, reshaped, withPlaced, without } from './edits';
import { type PlanItem, planItems, type PlanSource } from './items';
import { type PlanTool, toolsFor } from './tools';
import { useUnderlay } from './useUnderlay';

const FIRST = { us: { step: 0.5, spacing: 4 }, si: { step: 0.25, spacing: 1.5 } };

interface PlanEditorProps {
  source: PlanSource;
  /** What the engine made of the model, and what is lettered in place of the labels. */
  over?: (canvas: Canvas) => void;
  letter?: (canvas: Canvas) => void;
  snap?: Snap;
  /** Further controls. */
  children?: ReactNode;
}

/** The plan of a mat, a floor or a storey, to be drawn on. */
export function PlanEditor(props: PlanEditorProps): ReactNode {
  return <Editor key={unitsOf(useDocument())} {...props} />;
}

function Editor({ source, children, ...painting }: PlanEditorProps): ReactNode {
  const workspace = useWorkspace();
  const document = useDocument();
  const { shape } = workspace;
  const units = unitsOf(document);
  const unit = unitLabel('distance', units);
  const [spacing, setSpacing] = useState(FIRST[units].spacing);
  const [chosenCase, setCase] = useChoice<string | undefined>('load case', undefined);
  const loads = listOf(valueAt(document, source.lists.loads ?? ['loads']));
  const cases = [...new Set(loads.map((load) => textOf(childOf(load, 'case'))))];
  const loadCase = cases.find((name) => name === chosenCase);
  const items = useMemo(() => planItems(document, source, loadCase), [document, source, loadCase]);
  const underlay = useUnderlay(units);

  function place(tool: PlanTool, form: Form, points: Point[]): void {
    const { list, repeats, fields } = tool;
    const selected = workspace.layout.getState().selection.map((path) => valueAt(document, path));
    const like = {
      ...recordOf(modelFor(tool, document, source, items, selected, points)),
      ...fields?.(points),
      ...(list === 'loads' && loadCase && { case: loadCase }),
    };
    const isFlat = form === 'box' && points[0].some((value, axis) => value === points[1][axis]);
    const placings =
      repeats && form === 'box'
        ? pointsInBox(points, spacing).map((at) => ({ list, like, form: 'point' as const, points: [at] }))
        : [{ list, like, form: isFlat && ['restraints', 'slaved'].includes(list) ? 'line' : form, points }];
    const changed = withPlaced(shape, document, source, placings);
    if (changed === document) return void notify('There is one there already.');
    const holder = source.lists[list] ?? [];
    const path = [...holder, listOf(valueAt(changed, holder)).length - 1];
    workspace.edits.edit(changed);
    workspace.layout.setState({ selection: [path] });
    reveal(workspace, path, false);
  }

  const tools = toolsFor(source).map((group) =>
    group.map((tool): Tool => ({
      ...tool,
      draw: (form, points) => attempt(() => place(tool, form, points)),
    })),
  );
  function copy(chosen: readonly Item[]): void {
    const own = items.filter((item) => chosen.includes(item));
    const run = (offsets: Point[]): void =>
      workspace.edits.edit(withPlaced(shape, document, source, copiesOf(document, own, offsets)));
    openDialog((close) => <ArrayDialog units={units} run={run} onClose={close} />);
  }
  const controls = (tool: Tool | undefined, selected: readonly Item[]): ReactNode => (
    <>
      <IconButton
        icon={CopyPlus}
        label="Copy or array the selection"
        disabled={selected.length === 0}
        onClick={() => copy(selected)}
      />
      {underlay.menu}
      <Select
        label="Loads"
        options={[{ value: undefined, label: 'All cases' }, ...named(cases)]}
        value={loadCase}
        onChange={setCase}
      />
      {/* One or the other, or the row would wrap and move the drawing. */}
      {tool && 'repeats' in tool ? (
        <NumberBox
          label="Spacing"
          unit={unit}
          value={spacing}
          onChange={(next) => next > 0 && setSpacing(next)}
        />
      ) : (
        children
      )}
    </>
  );
  return (
    <DrawingEditor
      label="Plan drawing"
      firstStep={FIRST[units].step}
      guides={underlay.figures}
      {...{ unit, items, tools, controls, ...painting }}
      reshape={(changes) => workspace.edits.edit(reshaped(shape, document, changes))}
      remove={(chosen) => workspace.edits.edit(without(shape, document, chosen))}
    />
  );
}

/** What a new entry is a copy of: the region under it, or else the selected or the last one of its sort. */
function modelFor(
  { list, alike = () => true, first, takesFromBelow }: PlanTool,
  document: ModelDocument,
  source: PlanSource,
  items: readonly PlanItem[],
  selected: readonly unknown[],
  points: Point[],
): unknown {
  const own = items.filter((item) => item.list === list);
  const middle = centreOf(boundsOf(points));
  const below = takesFromBelow ? own.filter((item) => contains(ringOf(item) ?? [], middle)) : [];
  const entries = listOf(valueAt(document, source.lists[list] ?? [])).filter(
    (entry) => source.shows?.(list, entry) ?? true,
  );
  // A later region overrides only what it names, so those that lie on one another are taken together.
  const layers = below.map(({ path }) => valueAt(document, path)).filter(alike);
  if (layers.length > 0) return Object.assign({}, ...layers.map(recordOf));
  return (
    [...entries, ...selected.filter((entry) => entries.includes(entry))].filter(Boolean).findLast(alike) ??
    first
  );
}
