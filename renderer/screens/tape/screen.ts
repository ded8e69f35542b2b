import { showContractIn } from '../../components/showContract';
import type { Screen } from '../../shell/screen';
import { Tape } from './Tape';

export default {
  panels: [
    {
      id: 'tape',
      title: 'Time and sales',
      menu: 'Market',
      order: 210,
      keys: ['Shift+F5'],
      keywords: 'tape ticker prints',
      component: Tape,
      opens: 'depth',
      withoutMember: true,
    },
  ],
  contractActions: [{ id: 'tape', label: 'Time and sales', run: showContractIn('tape') }],
} satisfies Screen;
