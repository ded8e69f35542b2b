import type { Action, BarItem, ContractAction, EventLines, Panel, RefusalLink, Screen } from './screen';

const DEFAULT_ORDER = 500;

export const orderOf = (item: { order?: number }): number => item.order ?? DEFAULT_ORDER;

/** What every screen has declared, each list in its display order. */
export const registry = {
  panels: [] as Panel[],
  actions: [] as Action[],
  titleBar: [] as BarItem[],
  statusBar: [] as BarItem[],
  overlays: [] as BarItem[],
  banners: [] as BarItem[],
  gates: [] as BarItem[],
  refusalLinks: [] as RefusalLink[],
  contractActions: [] as ContractAction[],
  eventLines: {} as EventLines,
};

function add<Item extends { id: string; order?: number }>(list: Item[], items: Item[] = []): void {
  for (const item of items) {
    if (list.some(({ id }) => id === item.id)) throw new Error(`Two screens declare "${item.id}".`);
    list.push(item);
  }
  list.sort((a, b) => orderOf(a) - orderOf(b));
}

export function registerScreens(screens: Screen[]): void {
  for (const screen of screens) {
    add(registry.panels, screen.panels);
    add(registry.actions, screen.actions);
    add(registry.titleBar, screen.titleBar);
    add(registry.statusBar, screen.statusBar);
    add(registry.overlays, screen.overlays);
    add(registry.banners, screen.banners);
    add(registry.gates, screen.gates);
    add(registry.refusalLinks, screen.refusalLinks);
    add(registry.contractActions, screen.contractActions);
    Object.assign(registry.eventLines, screen.eventLines);
  }
}

export const findPanel = (id: string): Panel | undefined => registry.panels.find((panel) => panel.id === id);
