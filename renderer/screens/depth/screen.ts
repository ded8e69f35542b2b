import type { Screen } from '../../shell/screen';
import { Depth } from './Depth';

export default {
  panels: [
    {
      id: 'depth',
      title: 'Market depth',
      menu: 'Market',
      order: 20,
      keys: ['F6'],
      keywords: 'best five market picture band',
      component: Depth,
      opens: 'depth',
      withoutMember: true,
    },
  ],
} satisfies Screen;
