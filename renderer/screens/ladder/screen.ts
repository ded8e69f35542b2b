import { showContractIn } from '../../components/showContract';
import type { Screen } from '../../shell/screen';
import { Ladder } from './Ladder';

export default {
  panels: [
    {
      id: 'ladder',
      title: 'Price ladder',
      menu: 'Orders',
      order: 300,
      keys: ['F5'],
      keywords: 'dom click trading queue',
      component: Ladder,
      opens: { width: 430, height: 660 },
    },
  ],
  contractActions: [{ id: 'ladder', label: 'Price ladder', run: showContractIn('ladder') }],
} satisfies Screen;
