import type {
  BuildingPreview,
  BuildingResult,
  FreeBuildingPreview,
  FreeBuildingResult,
} from '@loadpath/contracts/building';
import type { ReactNode } from 'react';
import { WithPreview } from '../results/gates';
import { useIsCurrent, useSolved } from '../workspace/hooks';

interface Drawn<Preview, Result> {
  building: Preview | Result;
  /** Present while it is the result of the inputs as they stand. */
  result?: Result;
}
export type DrawnBuilding = Drawn<BuildingPreview, BuildingResult>;
export type DrawnFreeBuilding = Drawn<FreeBuildingPreview, FreeBuildingResult>;

interface Views {
  onGrid: (drawn: DrawnBuilding) => ReactNode;
  onFreePlans: (drawn: DrawnFreeBuilding) => ReactNode;
}

/** The drawings follow the inputs, and take their colours from a result only while it is current. */
export function WithBuilding({ onGrid, onFreePlans }: Views): ReactNode {
  const solved = useSolved('building');
  const result = useIsCurrent(solved) ? solved?.result : undefined;
  return (
    <WithPreview kind="building">
      {({ preview }) => {
        if (result)
          return 'walls' in result
            ? onFreePlans({ building: result, result })
            : onGrid({ building: result, result });
        return 'walls' in preview ? onFreePlans({ building: preview }) : onGrid({ building: preview });
      }}
    </WithPreview>
  );
}
