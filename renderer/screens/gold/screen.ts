import { openPanel } from '../../shell/dock';
import type { Screen } from '../../shell/screen';
import { isLocal, isOperator } from '../../state/caller';
import { Collateral } from './Collateral';
import { Defaults } from './Defaults';
import { Delivery } from './Delivery';
import { GOLD_EVENT_LINES } from './eventLines';
import { GoldClearing } from './GoldClearing';
import './gold.css';

export default {
  panels: [
    {
      id: 'delivery',
      title: 'Gold delivery',
      menu: 'Settlement',
      order: 300,
      keywords: 'IIBX intention premium discount pay-in receipts BDR expiry',
      component: Delivery,
      opens: { width: 1240, height: 600 },
    },
    {
      id: 'collateral',
      title: 'Gold collateral',
      menu: 'Risk',
      order: 300,
      keywords: 'IIBX fixed deposit letter of credit SBLC depository receipts BDR haircut pledge',
      component: Collateral,
      opens: { width: 1100, height: 460 },
    },
    {
      id: 'defaults',
      title: 'Gold defaults',
      menu: 'Risk',
      order: 310,
      keywords: 'IIBX shortfall square-off auction tear-up',
      component: Defaults,
      opens: { width: 860, height: 360 },
    },
    {
      id: 'goldClearing',
      title: 'IIBX clearing',
      menu: 'Operator',
      order: 400,
      keywords:
        'gold additional special margin tier 6 default liquidation auction tear-up guarantee fund SGF',
      component: GoldClearing,
      opens: { width: 1140, height: 480 },
      withoutMember: true,
      available: () => isLocal() || isOperator(),
    },
  ],
  eventLines: GOLD_EVENT_LINES,
  refusalLinks: [
    {
      id: 'delivery',
      label: 'Delivery',
      applies: ({ reason }) => reason === 'POSITION_BLOCKED',
      run: () => openPanel('delivery'),
    },
    {
      id: 'defaults',
      label: 'Shortfall',
      applies: ({ reason }) => reason === 'SQUARE_OFF_MODE',
      run: () => openPanel('defaults'),
    },
  ],
  contractActions: [
    {
      id: 'delivery',
      label: 'Delivery',
      applies: (contract) => contract.startsWith('GOLD'),
      run: () => openPanel('delivery'),
    },
  ],
} satisfies Screen;
