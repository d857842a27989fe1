import type { MatPreview } from '@loadpath/contracts/mat';
import { matMeshOf } from '@loadpath/fields/mat';
import { footprintOutline } from '@loadpath/report/mat';
import { type ReactNode, useCallback, useMemo } from 'react';
import { unitsOf } from '../document/convert';
import { LOOKS, ownLists, type PlanItem, type PlanSource } from '../plan/items';
import { PlanEditor } from '../plan/PlanEditor';
import { PlanTotals } from '../plan/PlanTotals';
import { isNumbered, type Lettering, LETTERINGS, paintMesh, paintNumbers, snapToLines } from '../plate/mesh';
import type { Canvas } from '../stage/canvas';
import { Select } from '../ui/choices';
import { useChecked, useChoice, useDocument } from '../workspace/hooks';

const LISTS = ownLists(
  'regions',
  'provided',
  'strips',
  'cuts',
  'slaved',
  'restraints',
  'springs',
  'piles',
  'walls',
  'columns',
  'probes',
  'loads',
);

/** Named sections and the piles of groups come from the last valid inputs. */
function sourceOf(preview?: MatPreview): PlanSource {
  if (!preview) return { lists: LISTS };
  const { plan, units } = preview;
  return {
    lists: LISTS,
    sectionOf: (list, index) =>
      list === 'columns' || list === 'piles' ? plan[list].at(index)?.section : undefined,
    derived: plan.piles.flatMap(({ group, ...pile }): PlanItem[] =>
      group === undefined
        ? []
        : [
            {
              list: 'piles',
              path: ['pileGroups', group],
              form: 'point',
              points: [pile.at],
              ...LOOKS.piles,
              label: pile.name,
              fixed: true,
              outline: footprintOutline(pile, units),
            },
          ],
    ),
  };
}

export function MatPlan(): ReactNode {
  const document = useDocument();
  const checked = useChecked('mat');
  const preview = checked?.preview.units === unitsOf(document) ? checked.preview : undefined;
  const [lettering, setLettering] = useChoice<Lettering>('lettering of the plan', 'mesh');
  const source = useMemo(() => sourceOf(preview), [preview]);
  const triangles = useMemo(() => preview?.triangles && matMeshOf(preview), [preview]);
  const over = useCallback(
    (canvas: Canvas) => preview && lettering !== 'none' && paintMesh(canvas, preview, triangles),
    [preview, triangles, lettering],
  );
  const letter = useMemo(() => {
    if (!preview || !isNumbered(lettering)) return undefined;
    const mesh = matMeshOf(preview);
    return (canvas: Canvas) => paintNumbers(canvas, mesh, lettering);
  }, [preview, lettering]);
  return (
    <>
      <PlanEditor
        {...{ source, over, letter }}
        snap={document.grid && preview ? snapToLines(preview.mesh) : undefined}
      >
        <Select label="Show" options={LETTERINGS} value={lettering} onChange={setLettering} />
      </PlanEditor>
      <PlanTotals preview={preview} />
    </>
  );
}
