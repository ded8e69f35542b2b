import type { ReactNode } from 'react';
import { Key } from '../../components/Button';
import { ActionKey } from '../../shell/ActionKey';

export interface Step {
  title: string;
  /** What it points at. A step whose subject is not on screen stands in the middle. */
  selector: string;
  text: ReactNode;
}

const panel = (id: string) => `[data-panel=${id}]`;

export const STEPS: Step[] = [
  {
    title: 'A live, simulated market',
    selector: panel('watch'),
    text: (
      <>
        The exchange runs on this computer, and simulated dealers send it real orders.{' '}
        <ActionKey action="panel.watch" /> brings you here, and the arrow keys choose a contract.
      </>
    ),
  },
  {
    title: 'The best five',
    selector: panel('depth'),
    text: "The chosen contract's order book, its day so far and its price band. Click a price to trade against it.",
  },
  {
    title: 'Buy and sell',
    selector: panel('orders'),
    text: (
      <>
        <ActionKey action="ticket.buy" /> buys and <ActionKey action="ticket.sell" /> sells. Type the lots and
        press <Key chord="Enter" />. The ticket runs the exchange’s checks as you type, and says what would
        pass. Here, <ActionKey action="order.modify" /> modifies an order and{' '}
        <ActionKey action="order.cancel" /> cancels it.
      </>
    ),
  },
  {
    title: 'Positions and profit',
    selector: panel('positions'),
    text: (
      <>
        Each client’s position, marked to the market. <Key chord="Enter" /> on a row opens the order that
        squares it off. Margin and the day’s profit are in the status bar.
      </>
    ),
  },
  {
    title: 'The clock is yours',
    selector: '[data-tour=clock]',
    text: 'Pause it, run it at up to 600×, or skip to the next day or an expiry. The session is saved as you go.',
  },
  {
    title: 'Everything else',
    selector: '[data-tour=palette]',
    text: (
      <>
        <ActionKey action="palette.open" /> finds any contract, screen or action. The View menu has layouts
        for options, rates, gold and risk.
      </>
    ),
  },
];
