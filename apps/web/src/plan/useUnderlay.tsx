import type { UnitSystem } from '@loadpath/units';
import { Layers2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Guide } from '../stage/snapping';
import { chooseFiles, textIn } from '../ui/files';
import { Menu } from '../ui/Menu';
import { attempt, notify } from '../ui/toasts';
import { useChoice, useWorkspace } from '../workspace/hooks';

interface Underlay {
  file: File;
  units: UnitSystem;
  figures: Guide[];
}

/** A DXF drawing under the plan, to snap to and to take figures from. It is no part of the model. */
export function useUnderlay(units: UnitSystem): { figures: Guide[]; menu: ReactNode } {
  const workspace = useWorkspace();
  const [chosen, choose] = useChoice<Underlay | undefined>('underlay', undefined);
  const underlay = chosen?.units === units ? chosen : undefined;
  async function read(file: File): Promise<void> {
    const { readUnderlay } = await import('@loadpath/formats/dxf');
    const { figures, note } = readUnderlay(await textIn(file), units);
    choose({ file, units, figures });
    notify(`${note} With a tool in hand, Shift-click a figure to take it.`);
  }
  const adopt = (): void => workspace.takeFiles(underlay ? [underlay.file] : []);
  const menu = (
    <Menu
      label="Underlay"
      icon={Layers2}
      items={[
        {
          label: 'Lay a DXF under the plan…',
          run: () => chooseFiles('.dxf', ([file]) => attempt(() => read(file))),
        },
        {
          label: 'Adopt all of it…',
          disabled: !underlay || workspace.document.kind === 'building',
          run: adopt,
        },
        { label: 'Take it away', disabled: !underlay, run: () => choose(undefined) },
      ]}
    />
  );
  return { figures: useMemo(() => underlay?.figures ?? [], [underlay]), menu };
}
