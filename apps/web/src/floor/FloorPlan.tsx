import { type ReactNode, useCallback } from 'react';
import { unitsOf } from '../document/convert';
import { ownLists } from '../plan/items';
import { PlanEditor } from '../plan/PlanEditor';
import { PlanTotals } from '../plan/PlanTotals';
import { type Canvas, COLOURS } from '../stage/canvas';
import { useChecked, useDocument, useIsCurrent } from '../workspace/hooks';

const SOURCE = {
  lists: ownLists(
    'regions',
    'provided',
    'cuts',
    'restraints',
    'beams',
    'walls',
    'columns',
    'probes',
    'loads',
  ),
};

export function FloorPlan(): ReactNode {
  const units = unitsOf(useDocument());
  const checked = useChecked('floor');
  const preview = checked?.preview.units === units ? checked.preview : undefined;
  const outline = useIsCurrent(checked) ? preview?.plan.outline : undefined;
  // The regions are drawn by their corners, and only the engine's outline has the curves.
  const over = useCallback(
    (canvas: Canvas) => canvas.pen.shape(outline ?? [], { stroke: COLOURS.ink, width: 1.6 }),
    [outline],
  );
  return (
    <>
      <PlanEditor source={SOURCE} over={over} />
      <PlanTotals preview={preview} />
    </>
  );
}
