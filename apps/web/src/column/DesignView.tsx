import { chosenModel } from '@loadpath/contracts/column';
import { Wand2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { WithResult } from '../results/gates';
import { SectionTables } from '../results/TablesView';
import { Button } from '../ui/Button';
import { Empty } from '../ui/states';
import { type SolvedOf, useIsCurrent, useWorkspace } from '../workspace/hooks';
import { reveal } from '../workspace/layout';

export function DesignView(): ReactNode {
  return <WithResult kind="column">{(solved) => <Trace solved={solved} />}</WithResult>;
}

function Trace({ solved }: { solved: SolvedOf<'column'> }): ReactNode {
  const workspace = useWorkspace();
  const isCurrent = useIsCurrent(solved);
  const { model, result } = solved;
  if (!result.design) {
    return (
      <Empty
        icon={Wand2}
        title="This column is checked as it is given"
        text="To have it designed, press the arrows beside a dimension, the number of bars or the bar size, and give a range to choose from."
      >
        <Button onClick={() => reveal(workspace, ['reinforcement', 'count'], true)}>Go to the bars</Button>
      </Empty>
    );
  }
  function adopt(): void {
    const { section, reinforcement, wall } = chosenModel(model, result);
    workspace.edits.replace({ ...workspace.document, section, reinforcement, ...(wall && { wall }) });
  }
  return (
    <>
      <div className="view-tools">
        <span className="spacer">
          {result.design.found ? 'Chosen' : 'Nothing in the ranges works. The closest'}:{' '}
          <b>{result.reinforcement.description}</b>
        </span>
        <Button disabled={!isCurrent} onClick={adopt}>
          Use it in place of the ranges
        </Button>
      </div>
      <div className="reading" tabIndex={0}>
        <SectionTables solved={solved} id="design" />
      </div>
    </>
  );
}
