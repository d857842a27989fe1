import type { ReportFormat } from '@loadpath/contracts/api';
import { Download, FileCode, FileImage, FileSpreadsheet, FileText, PencilRuler } from 'lucide-react';
import type { ReactNode } from 'react';
import { openDialog } from '../ui/dialogs';
import { Menu, type MenuItem } from '../ui/Menu';
import { notify } from '../ui/toasts';
import { downloadModel, downloadReport } from './downloads';
import { useWorkspace } from './hooks';
import { ReportDialog } from './ReportDialog';

/** While the inputs are `blocked` by a fault, only the model's own text can be had. */
export function ExportMenu({ blocked: disabled }: { blocked: boolean }): ReactNode {
  const workspace = useWorkspace();
  const files = (format: ReportFormat, sections?: string) => (): Promise<void> => {
    notify('Preparing the download…');
    return downloadReport(workspace, format, { sections });
  };
  const openReport = (): void =>
    openDialog((close) => <ReportDialog workspace={workspace} onClose={close} />);
  const items: MenuItem[] = [
    { label: 'Calculation report…', icon: FileText, disabled, run: openReport },
    { label: 'Tables for Excel', icon: FileSpreadsheet, disabled, divided: true, run: files('xlsx') },
    { label: 'Tables as CSV', icon: FileSpreadsheet, disabled, run: files('csv') },
    { label: 'Drawings as DXF', icon: PencilRuler, disabled, run: files('dxf', 'default') },
    { label: 'Figures as SVG', icon: FileImage, disabled, run: files('svg') },
    { label: 'Model as YAML', icon: FileCode, divided: true, run: () => downloadModel(workspace) },
    ...(workspace.ui.exports ?? []).map(({ label, Dialog }) => ({
      label,
      icon: FileCode,
      disabled,
      run: () =>
        openDialog((close) => <Dialog document={workspace.document} name={workspace.name} onClose={close} />),
    })),
  ];
  return <Menu worded label="Export" icon={Download} items={items} />;
}
