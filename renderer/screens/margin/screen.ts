import { openPanel } from '../../shell/dock';
import type { Screen } from '../../shell/screen';
import { useDesk } from '../../state/desk';
import { showFundsDialog } from './FundsDialog';
import { Margin } from './Margin';

const hasMember = () => useDesk.getState().member !== '';

export default {
  panels: [
    {
      id: 'margin',
      title: 'Margin',
      menu: 'Risk',
      order: 100,
      keys: ['F9'],
      keywords: 'span scenarios collateral utilisation risk reduction',
      component: Margin,
      opens: { width: 1280, height: 600 },
    },
  ],
  actions: [
    {
      id: 'collateral.deposit',
      title: 'Deposit cash…',
      menu: 'Risk',
      order: 200,
      keywords: 'collateral funds add',
      available: hasMember,
      run: () => showFundsDialog('deposit', 'INR'),
    },
    {
      id: 'collateral.withdraw',
      title: 'Withdraw cash…',
      menu: 'Risk',
      order: 210,
      keywords: 'collateral funds',
      available: hasMember,
      run: () => showFundsDialog('withdraw', 'INR'),
    },
  ],
  refusalLinks: [
    {
      id: 'margin',
      label: 'Margin',
      applies: ({ reason }) => reason === 'MARGIN_SHORT' || reason === 'RISK_REDUCTION_MODE',
      run: () => openPanel('margin'),
    },
  ],
} satisfies Screen;
