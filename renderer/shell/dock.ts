import type { DockviewApi, DockviewGroupPanel, SerializedDockview } from 'dockview-react';
import * as z from 'zod';
import { defineSetting } from '../state/settings';
import { buildLayout, DEFAULT_LAYOUT, PANEL_COMPONENT, type LayoutPlan } from './layoutPlan';
import { findPanel, registry } from './registry';
import type { Area, Panel } from './screen';

const SAVE_DELAY_MS = 250;
const FALLBACK_SIZE = { width: 720, height: 380 };

// Dockview checks the inside of its own format, and throws if it is damaged.
const outline = z.looseObject({ grid: z.looseObject({}), panels: z.record(z.string(), z.unknown()) });
const savedLayout = defineSetting<SerializedDockview | null>({
  key: 'layout',
  version: 1,
  schema: z.custom<SerializedDockview>((value) => outline.safeParse(value).success),
  fallback: null,
});

let dock: DockviewApi | undefined;

export function applyLayout(plan: LayoutPlan): void {
  dock?.fromJSON(buildLayout(plan, registry.panels, dock));
}

function restoreLayout(api: DockviewApi): void {
  const saved = savedLayout.get();
  if (!saved) return applyLayout(DEFAULT_LAYOUT);
  try {
    api.fromJSON(saved);
  } catch {
    return applyLayout(DEFAULT_LAYOUT);
  }
  for (const panel of api.panels) {
    const declared = findPanel(panel.id);
    if (declared) panel.api.setTitle(declared.title);
    else api.removePanel(panel);
  }
}

export function attachDock(api: DockviewApi): void {
  dock = api;
  restoreLayout(api);
  let timer: ReturnType<typeof setTimeout> | undefined;
  api.onDidLayoutChange(() => {
    clearTimeout(timer);
    timer = setTimeout(() => savedLayout.set(api.toJSON()), SAVE_DELAY_MS);
  });
}

function groupIn(api: DockviewApi, area: Area): DockviewGroupPanel | undefined {
  return api.panels.find(
    ({ id, group }) => findPanel(id)?.opens === area && group.api.location.type === 'grid',
  )?.group;
}

function addPanel(api: DockviewApi, { id, title, opens }: Panel) {
  const panel = { id, title, component: PANEL_COMPONENT };
  const referenceGroup = typeof opens === 'string' ? groupIn(api, opens) : undefined;
  if (referenceGroup) return api.addPanel({ ...panel, position: { referenceGroup } });
  if (api.panels.length === 0) return api.addPanel(panel);

  const wanted = typeof opens === 'string' ? FALLBACK_SIZE : opens;
  const width = Math.min(wanted.width, api.width - 16);
  const height = Math.min(wanted.height, api.height - 16);
  // Each floating panel is set off from the last, so that none hides another entirely.
  const offset = 24 * (api.groups.filter((group) => group.api.location.type === 'floating').length % 5);
  const x = Math.min((api.width - width) / 2 + offset, api.width - width);
  const y = Math.min((api.height - height) / 3 + offset, api.height - height);
  return api.addPanel({ ...panel, floating: { width, height, x, y } });
}

/** Puts the keyboard in a panel: on what it marks `data-autofocus`, else on the panel itself. */
function focusInside(group: DockviewGroupPanel): void {
  const view = group.api.getWindow();
  view.focus();
  const focus = () => {
    const frame = group.element.querySelector<HTMLElement>('.panel');
    if (!frame?.contains(view.document.activeElement)) {
      (frame?.querySelector<HTMLElement>('[data-autofocus]') ?? frame)?.focus();
    }
    return frame?.childElementCount;
  };
  // A panel that is shown for the first time has yet to render.
  const unlessTaken = () => view.document.activeElement?.closest('.dialog, .ticket') ?? focus();
  if (!focus()) view.setTimeout(() => view.requestAnimationFrame(unlessTaken));
}

/** Brings a panel to the front, opening it if need be, and gives it the keyboard. */
export function openPanel(id: string): void {
  const declared = findPanel(id);
  if (!dock || !declared) return;
  const existing = dock.getPanel(id);
  if (dock.hasMaximizedGroup() && !existing?.api.isMaximized()) dock.exitMaximizedGroup();
  const panel = existing ?? addPanel(dock, declared);
  panel.api.setActive();
  focusInside(panel.group);
}

export const isPanelShown = (id: string): boolean => dock?.getPanel(id)?.api.isVisible ?? false;

export const activeGroup = (): DockviewGroupPanel | undefined => dock?.activeGroup;

/** Moves the keyboard through the open panels, hidden tabs included. */
export function stepPanel(step: 1 | -1): void {
  const panels = dock?.groups.flatMap((group) => group.panels) ?? [];
  const index = panels.findIndex((panel) => panel === dock?.activePanel);
  const next = panels.at((index + step) % panels.length);
  if (next) openPanel(next.id);
}

export function toggleMaximised({ api }: DockviewGroupPanel): void {
  if (api.isMaximized()) api.exitMaximized();
  else if (api.location.type === 'grid') api.maximize();
}

/** Sends a group to a window of its own, or brings it back. */
export function togglePopout(group: DockviewGroupPanel): void {
  if (group.api.location.type === 'popout') group.api.getWindow().close();
  else void dock?.addPopoutGroup(group);
}

/** Closes a group's front panel, and gives the keyboard to the one that takes its place. */
export function closePanel(group: DockviewGroupPanel): void {
  group.activePanel?.api.close();
  if (dock?.activeGroup) focusInside(dock.activeGroup);
}
