import {
  asTable,
  type Block,
  describeReport,
  type Facts,
  factLabel,
  formatFact,
  fullHeading,
  type ReportSource,
  rowsOf,
  type Section,
} from '@loadpath/report';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Solved } from '../analysis/state';
import { api } from '../api/connection';
import { IconButton } from '../ui/Button';
import { Stepper } from '../ui/choices';
import { useLoaded } from '../ui/hooks';
import { Awaiting, Failure, Loading } from '../ui/states';
import { copyTable } from '../ui/clipboard';
import { useChoice, useDocument, useWorkspace } from '../workspace/hooks';
import { DataTable } from './DataTable';
import { FigureView } from './FigureView';
import { WithResult } from './gates';

export function TablesView(): ReactNode {
  return <WithResult kind={useDocument().kind}>{(solved) => <Tables solved={solved} />}</WithResult>;
}

function Tables({ solved }: { solved: Solved }): ReactNode {
  const { value: report } = useLoaded(() => describeReport(solved), [solved]);
  const [chosen, setChosen] = useChoice('section', '');
  const sections = report?.sections.filter(({ id }) => id !== 'workings') ?? [];
  const section =
    sections.find(({ id }) => id === chosen) ?? sections.find(({ id }) => id !== 'verdict' && id !== 'input');
  if (!section) return <Loading />;
  return (
    <>
      <div className="view-tools">
        <Stepper
          label="Section"
          options={sections.map(({ id, title }) => ({ value: id, label: title }))}
          value={section.id}
          onChange={setChosen}
        />
      </div>
      <div className="reading" tabIndex={0}>
        <SectionTables withFigures key={section.id} solved={solved} id={section.id} />
      </div>
    </>
  );
}

/** The tables of one section of the report. A mat's arrays are fetched only for a listing. */
export function SectionTables({
  solved,
  id,
  withFigures,
}: {
  solved: Solved;
  id: string;
  withFigures?: boolean;
}): ReactNode {
  const { ui } = useWorkspace();
  const {
    value: blocks,
    error,
    pending,
    reload,
  } = useLoaded(async () => {
    const diagrams = await ui.diagramsFor?.(solved, id);
    const sectionIn = async (arrays?: ReportSource['arrays']): Promise<Section | undefined> =>
      (await describeReport({ ...solved, arrays, diagrams })).sections.find((section) => section.id === id);
    const section = await sectionIn();
    const whole =
      section?.listing && solved.runId ? await sectionIn(await api().arrays(solved.runId)) : section;
    const all = whole?.blocks() ?? [];
    const figures = all.filter(({ type }) => type === 'figure');
    return [...all.filter((block) => !figures.includes(block)), ...(withFigures ? figures : [])];
  }, [solved, id]);
  if (error) return <Failure title="The tables could not be made" error={error} retry={reload} />;
  if (!blocks) return <Loading />;
  if (blocks.length === 0) return <p className="muted">This model has no tables in this section.</p>;
  return (
    <Awaiting pending={pending}>
      {blocks.map((block, index) => (
        <BlockView key={'id' in block ? block.id : index} block={block} />
      ))}
    </Awaiting>
  );
}

export function BlockView({ block }: { block: Block }): ReactNode {
  if (block.type === 'paragraph') return <p>{block.text}</p>;
  if (block.type === 'figure')
    return (
      <div className="block">
        <h3>{block.title}</h3>
        <FigureView flowing title={block.title} inputs={[block]} draw={(size) => block.draw(size)} />
        {block.note && <p className="note">{block.note}</p>}
      </div>
    );
  if (block.type === 'facts') return <FactList block={block} />;
  return block.type === 'table' || block.type === 'findings' ? <DataTable table={asTable(block)} /> : null;
}

function FactList({ block }: { block: Facts }): ReactNode {
  const table = asTable(block);
  return (
    <section className="block narrow" aria-label={block.title}>
      <div className="row">
        <h3 className="spacer">{block.title}</h3>
        <IconButton
          icon={Copy}
          label={`Copy ${block.title}`}
          onClick={() => copyTable([table.columns.map(fullHeading), ...rowsOf(table)])}
        />
      </div>
      <dl className="facts">
        {block.facts.map((fact, index) => (
          <div key={index} title={fact.description}>
            <dt>{factLabel(fact)}</dt>
            <dd>
              {formatFact(fact)} <span className="muted">{fact.unit}</span>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
