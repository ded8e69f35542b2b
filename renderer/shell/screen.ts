import type { ComponentType } from 'react';
import type { EventOf, ExchangeEvent } from '#shared/protocol/events';
import type { Refused } from '../connection';
import type { Tone } from '../state/toasts';

/** The title bar's menus, in order. One with nothing in it is not shown. */
export const MENUS = [
  'Session',
  'Market',
  'Orders',
  'Risk',
  'Settlement',
  'Admin',
  'Operator',
  'Files',
  'Training',
  'View',
  'Help',
] as const;
export type MenuName = (typeof MENUS)[number];

interface Listed {
  /** Stored in layouts and key maps, so it must not change. */
  id: string;
  title: string;
  /** Default keys, as in `F6`, `Alt+F6` or `Mod+K`. `Mod` is Ctrl, or Cmd on a Mac. */
  keys?: string[];
  /** Its place in the menu: lower is higher, 500 by default. A line separates each hundred from the next. */
  order?: number;
  /** Other words that find it in the palette. */
  keywords?: string;
}

/** Something a person can do from the palette, a key or a menu. */
export interface Action extends Listed {
  menu?: MenuName;
  run(): unknown;
  /** Asked whenever it is about to be listed or run. */
  available?(): boolean;
}

/** The parts of the default layout: three across the top, two below them, and one at the foot. */
export type Area = 'watch' | 'depth' | 'chart' | 'orders' | 'positions' | 'log';

export interface Panel extends Listed {
  menu: MenuName;
  /** It mounts when first shown, and afresh for another session or member. */
  component: ComponentType;
  /** As a tab in an area, or floating at this size, which suits a screen that needs more room. */
  opens: Area | { width: number; height: number };
  /** It works in a session that has no members. */
  withoutMember?: boolean;
  /** It needs no member, and is drawn while the first session is still opening, to be ready for its data. */
  mountsEarly?: boolean;
  available?(): boolean;
}

export interface BarItem {
  id: string;
  component: ComponentType;
  /** Lower is further left. In the status bar, 500 and above sit at the right. */
  order: number;
}

export interface LogLine {
  text: string;
  tone?: Tone;
  /** The message log's filter. */
  category: 'order' | 'trade' | 'market' | 'risk' | 'settlement' | 'admin';
  /** Also shown as a toast, as it happens. */
  announce?: boolean;
}

/** How events read in the message log of `member`. Null leaves one out. */
export type EventLines = {
  [Type in ExchangeEvent['type']]?: (event: EventOf<Type>, member: string) => LogLine | null;
};

/** A link beside a refusal's message, to its rule or to the screen that deals with it. */
export interface RefusalLink {
  id: string;
  label: string;
  /** Left out, the link is on every refusal. */
  applies?(refusal: Refused): boolean;
  run(refusal: Refused): unknown;
}

/** An entry in the menu of any row that is about a contract. */
export interface ContractAction {
  id: string;
  label: string;
  order?: number;
  applies?(contract: string): boolean;
  run(contract: string): unknown;
}

/** The default export of each `screens/<name>/screen.ts`, which is all it takes to add a screen. */
export interface Screen {
  panels?: Panel[];
  actions?: Action[];
  titleBar?: BarItem[];
  statusBar?: BarItem[];
  /** Strips between the title bar and the panels. Each renders nothing while it has nothing to say. */
  banners?: BarItem[];
  /** Always mounted, above the panels: a floating ticket, or something that only listens. */
  overlays?: BarItem[];
  /** Like an overlay, but mounted even before the host has answered: a login form. */
  gates?: BarItem[];
  eventLines?: EventLines;
  refusalLinks?: RefusalLink[];
  contractActions?: ContractAction[];
}
