import type { Screen } from '../../shell/screen';
import { isLocal } from '../../state/caller';
import { showDialog } from '../../state/dialogs';
import { useDesk } from '../../state/desk';
import { DownloadsDialog, DownloadsStatus } from './Downloads';
import { DropZone } from './DropZone';
import { Extranet } from './Extranet';
import { showImport } from './ImportDialog';
import './files.css';

export default {
  panels: [
    {
      id: 'extranet',
      title: 'Extranet',
      menu: 'Files',
      order: 200,
      keywords: 'files reports download export bhavcopy trade position UDiFF end of day',
      component: Extranet,
      opens: { width: 1000, height: 520 },
    },
  ],
  actions: [
    {
      id: 'files.import',
      title: 'Import…',
      menu: 'Files',
      order: 100,
      keywords:
        'file CSV Excel template FBIL reference rates MIBOR gold history bhavcopy holidays clients users positions watch list',
      run: () => showImport({}),
    },
    {
      id: 'basket.import',
      title: 'Import batch orders…',
      menu: 'Files',
      order: 110,
      run: () => showImport({ kind: 'orders' }),
    },
    {
      id: 'files.downloads',
      title: 'Automatic downloads…',
      menu: 'Files',
      order: 210,
      keywords: 'online trade download OTD delta folder save',
      available: () => isLocal() && useDesk.getState().member !== '',
      run: () => showDialog((close) => <DownloadsDialog onClose={close} />),
    },
  ],
  overlays: [{ id: 'files.drop', order: 900, component: DropZone }],
  statusBar: [{ id: 'files.problem', order: 450, component: DownloadsStatus }],
} satisfies Screen;
