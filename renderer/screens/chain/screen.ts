import type { Screen } from '../../shell/screen';
import { OptionChain } from './OptionChain';

export default {
  panels: [
    {
      id: 'chain',
      title: 'Option chain',
      menu: 'Market',
      order: 300,
      keys: ['F7'],
      keywords: 'calls puts strikes straddle paired implied volatility smile',
      component: OptionChain,
      opens: { width: 1320, height: 560 },
    },
  ],
} satisfies Screen;
