import { DEFAULT_LAYOUT, type LayoutPlan } from '../../shell/layoutPlan';
import type { Preset } from '../watch/lists';

type Group = [width: number, ...panels: string[]];
const row = (height: number, ...groups: Group[]): LayoutPlan[number] => ({
  height,
  groups: groups.map(([width, ...panels]) => ({ width, panels })),
});

const BOOKS: Group = [52, 'orders', 'trades', 'messages'];

/** Each opens on its own ready-made watch list, and on the first contract whose symbol starts as given. */
export const LAYOUTS: Record<string, { title: string; list: Preset; starts: string; plan: LayoutPlan }> = {
  futures: { title: 'Futures', list: 'main', starts: 'USDINR', plan: DEFAULT_LAYOUT },
  options: {
    title: 'Options',
    list: 'options',
    starts: 'USDINR',
    plan: [
      row(64, [77, 'chain', 'strategy', 'watch'], [23, 'depth']),
      row(36, BOOKS, [48, 'positions', 'greeks']),
    ],
  },
  rates: {
    title: 'Rates',
    list: 'rates',
    starts: 'NGS6Y',
    plan: [
      row(62, [50, 'watch', 'spreads'], [23, 'depth'], [27, 'contract', 'chart']),
      row(38, BOOKS, [48, 'positions']),
    ],
  },
  gold: {
    title: 'Gold',
    list: 'gold',
    starts: 'GOLD',
    plan: [
      row(50, [50, 'watch', 'spreads'], [23, 'depth'], [27, 'chart', 'contract']),
      row(50, [62, 'delivery', 'messages'], [38, 'positions', 'orders', 'trades']),
    ],
  },
  risk: {
    title: 'Risk',
    list: 'main',
    starts: 'USDINR',
    plan: [
      row(62, [100, 'margin', 'greeks', 'limits']),
      row(38, [52, 'messages', 'orders', 'trades', 'watch'], [48, 'positions']),
    ],
  },
};
