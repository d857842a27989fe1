import { HUE } from '@loadpath/report/colours';
import { type ReactNode, useMemo, useState } from 'react';
import { WithResult } from '../results/gates';
import { LazyScene } from '../three/LazyScene';
import { Toggle } from '../ui/choices';
import { Failure, Loading } from '../ui/states';
import type { SolvedOf } from '../workspace/hooks';
import { surfaceScene } from './surface-scene';
import { useDiagrams } from './useDiagrams';
import { useOverlay } from './useOverlay';

export function SurfaceView(): ReactNode {
  return <WithResult kind="column">{(solved) => <Surface solved={solved} />}</WithResult>;
}

function Surface({ solved }: { solved: SolvedOf<'column'> }): ReactNode {
  const [withNominal, setWithNominal] = useState(false);
  const { overlay, picker } = useOverlay(solved);
  const { value: drawn, error, reload } = useDiagrams(solved, overlay, { surface: true });
  const scene = useMemo(
    () =>
      drawn?.own.surface &&
      surfaceScene(drawn.own.surface, drawn.run, withNominal, drawn.overlay?.diagrams.surface?.factored),
    [drawn, withNominal],
  );
  if (error) return <Failure title="The surface could not be drawn" error={error} retry={reload} />;
  if (!scene) return <Loading />;
  return (
    <>
      <div className="view-tools">
        <Toggle label="Nominal strength too" value={withNominal} onChange={setWithNominal} />
        {picker}
      </div>
      <LazyScene label="Interaction surface" scene={scene}>
        {overlay && (
          <div className="floating legend" role="group" aria-label="Legend">
            <ul>
              <li>
                <i style={{ background: HUE.sky }} /> This column
              </li>
              <li>
                <i style={{ background: HUE.orange }} /> {overlay.name}
              </li>
            </ul>
          </div>
        )}
      </LazyScene>
    </>
  );
}
