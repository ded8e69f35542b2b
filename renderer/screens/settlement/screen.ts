import type { Screen } from '../../shell/screen';
import { Ledger } from './Ledger';
import { Profit } from './Profit';
import { Settlement } from './Settlement';
import { Statement } from './Statement';
import './settlement.css';

export default {
  panels: [
    {
      id: 'settlement',
      title: 'Settlement',
      menu: 'Settlement',
      order: 100,
      keywords: 'obligations prices mark to market MTM charges exercise assignment',
      component: Settlement,
      opens: { width: 940, height: 520 },
    },
    {
      id: 'statement',
      title: 'Daily statement',
      menu: 'Settlement',
      order: 110,
      keywords: 'client contract note print',
      component: Statement,
      opens: { width: 900, height: 620 },
    },
    {
      id: 'ledger',
      title: 'Ledger',
      menu: 'Settlement',
      order: 120,
      keywords: 'cash funds pay-in pay-out balance',
      component: Ledger,
      opens: 'orders',
    },
    {
      id: 'profit',
      title: 'Profit over the session',
      menu: 'Settlement',
      order: 130,
      keywords: 'loss P&L chart',
      component: Profit,
      opens: 'chart',
    },
  ],
} satisfies Screen;
