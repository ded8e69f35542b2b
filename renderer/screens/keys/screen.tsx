import type { Screen } from '../../shell/screen';
import { showDialog } from '../../state/dialogs';
import { KeyMap } from './KeyMap';

export default {
  actions: [
    {
      id: 'help.keys',
      title: 'Keys…',
      menu: 'Help',
      order: 10,
      keys: ['Mod+/'],
      keywords: 'keyboard shortcuts map change',
      run: () => showDialog((close) => <KeyMap onClose={close} />),
    },
  ],
} satisfies Screen;
