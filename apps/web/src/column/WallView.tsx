import { BrickWall } from 'lucide-react';
import type { ReactNode } from 'react';
import { WithResult } from '../results/gates';
import { SectionTables } from '../results/TablesView';
import { Button } from '../ui/Button';
import { Empty } from '../ui/states';
import { useWorkspace } from '../workspace/hooks';
import { reveal } from '../workspace/layout';

export function WallView(): ReactNode {
  const workspace = useWorkspace();
  return (
    <WithResult kind="column">
      {(solved) =>
        solved.result.wall ? (
          <div className="reading" tabIndex={0}>
            <SectionTables solved={solved} id="wall" withFigures />
          </div>
        ) : (
          <Empty
            icon={BrickWall}
            title="This section is checked as a column"
            text="To have it checked as a wall or a core, give its height and its horizontal bars."
          >
            <Button onClick={() => reveal(workspace, ['wall'], true)}>Go to the wall</Button>
          </Empty>
        )
      }
    </WithResult>
  );
}
