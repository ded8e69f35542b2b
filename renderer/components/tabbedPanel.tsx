import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { Role } from '#shared/protocol/roles';
import { openPanel } from '../shell/dock';
import type { Action, Panel } from '../shell/screen';
import { callerRole, isLocal } from '../state/caller';
import { Tabs, Toolbar } from './Layout';
import { RoleGate } from './RoleGate';

interface Tab {
  /** Part of its action's ID, so it must not change. */
  id: string;
  label: string;
  /** In the menu and the palette. */
  title: string;
  keywords?: string;
  component: ComponentType;
}

/** One role's panel of several tabs, each with an action that opens the panel at it. */
export function tabbedPanel(
  declared: Omit<Panel, 'component'> & { order: number },
  role: Role,
  tabs: readonly [Tab, ...Tab[]],
) {
  const useTab = create<string>(() => tabs[0].id);
  const options = tabs.map(({ id, label }) => ({ value: id, label }));
  const available = () => isLocal() || callerRole() === role || callerRole() === 'operator';

  function TabbedPanel() {
    const current = useTab();
    const tab = tabs.find(({ id }) => id === current) ?? tabs[0];
    return (
      <RoleGate role={role}>
        <Toolbar>
          <Tabs
            label={declared.title}
            options={options}
            value={tab.id}
            onChange={(id) => useTab.setState(id, true)}
          />
        </Toolbar>
        <tab.component />
      </RoleGate>
    );
  }

  const actions = tabs.map(({ id, title, keywords }, index): Action => ({
    id: `${declared.id}.${id}`,
    title,
    keywords,
    menu: declared.menu,
    order: declared.order + 100 + index,
    available,
    run() {
      useTab.setState(id, true);
      openPanel(declared.id);
    },
  }));
  const panel: Panel = { ...declared, component: TabbedPanel, available };
  return { panel, actions };
}
