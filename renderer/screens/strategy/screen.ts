import type { Screen } from '../../shell/screen';
import { addLeg } from './store';
import { StrategyTicket } from './StrategyTicket';

export default {
  panels: [
    {
      id: 'strategy',
      title: 'Multi-leg ticket',
      menu: 'Orders',
      order: 310,
      keys: ['Shift+F7'],
      keywords: 'strategy payoff vertical straddle strangle butterfly condor conversion',
      component: StrategyTicket,
      opens: { width: 1160, height: 480 },
    },
  ],
  contractActions: [
    {
      id: 'strategy',
      label: 'Add to the multi-leg ticket',
      order: 600,
      applies: (contract) => !/(STD|CNV|\d\d[A-Z]{3}\d\d[A-Z]{3}FUT)$/.test(contract),
      run: (contract) => addLeg({ contract, side: 'buy' }),
    },
  ],
} satisfies Screen;
