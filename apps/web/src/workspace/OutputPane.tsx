import { type ReactNode, Suspense, useRef } from 'react';
import { useStore } from 'zustand';
import { ChecksView } from '../results/ChecksView';
import { CompareView } from '../results/CompareView';
import { DrawingsView } from '../results/DrawingsView';
import { TablesView } from '../results/TablesView';
import { VerdictBar } from '../results/VerdictBar';
import { Boundary, Loading } from '../ui/states';
import { Tabs } from '../ui/Tabs';
import { useWorkspace } from './hooks';

const COMMON_VIEWS = [
  { title: 'Checks', View: ChecksView },
  { title: 'Tables', View: TablesView },
  { title: 'Drawings', View: DrawingsView },
  { title: 'Compare', View: CompareView },
];

export function OutputPane(): ReactNode {
  const { ui, layout, analysis } = useWorkspace();
  const current = useStore(layout, ({ view }) => view);
  const subject = useStore(analysis.state, ({ solved, checked }) => solved ?? checked);
  const views = [...ui.views, ...COMMON_VIEWS];
  const { View } = views.find(({ title }) => title === current) ?? views[0];
  const pane = useRef<HTMLElement>(null);
  function choose(view: string): void {
    layout.setState({ view });
    // In a narrow window, the view is below the inputs.
    pane.current?.scrollIntoView({ block: 'nearest' });
  }
  return (
    <section ref={pane} className="outputs" aria-label="Drawings and results">
      <VerdictBar />
      <Tabs label="Views" tabs={views} current={current} onChoose={choose} />
      <div className="view" role="tabpanel" aria-label={current}>
        <Boundary key={current} subject={subject}>
          <Suspense fallback={<Loading />}>
            <View />
          </Suspense>
        </Boundary>
      </div>
    </section>
  );
}
