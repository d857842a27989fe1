import type { AnyBuildingResult } from '@loadpath/contracts/building';
import { SquareArrowOutUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { useWorkspace } from '../workspace/hooks';

export function MatButton({ result }: { result?: AnyBuildingResult }): ReactNode {
  const workspace = useWorkspace();
  const model = result?.foundationModel;
  return (
    model && (
      <Button tone="quiet" icon={SquareArrowOutUpRight} onClick={() => workspace.openPart(model)}>
        Open the {result.footings.length > 0 ? 'footings' : 'mat'}
      </Button>
    )
  );
}
