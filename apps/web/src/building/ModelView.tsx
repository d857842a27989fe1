import { RATIO_BANDS } from '@loadpath/figures';
import type { ModelDocument } from '@loadpath/contracts/api';
import { type ReactNode, useMemo } from 'react';
import { Legend } from '../stage/Legend';
import { LazyScene } from '../three/LazyScene';
import type { Scene } from '../three/scene';
import { useWorkspace } from '../workspace/hooks';
import { buildingScene } from './building-scene';
import { freeBuildingScene } from './free-scene';
import { WithBuilding } from './WithBuilding';

export function ModelView(): ReactNode {
  return (
    <WithBuilding
      onGrid={(drawn) => <Model drawn={drawn} sceneOf={buildingScene} />}
      onFreePlans={(drawn) => <Model drawn={drawn} sceneOf={freeBuildingScene} />}
    />
  );
}

interface ModelProps<Drawn> {
  drawn: Drawn;
  sceneOf: (drawn: Drawn, open: (model: ModelDocument) => void) => Scene;
}

function Model<Drawn extends { building: object; result?: object }>({
  drawn,
  sceneOf,
}: ModelProps<Drawn>): ReactNode {
  const workspace = useWorkspace();
  const scene = useMemo(
    () => sceneOf(drawn, (model) => workspace.openPart(model)),
    [drawn.building, drawn.result],
  );
  return (
    <LazyScene label="The building in 3D" scene={scene}>
      {drawn.result && <Legend title="Demand over capacity" bands={RATIO_BANDS} />}
    </LazyScene>
  );
}
