import { DockviewReact } from 'dockview-react';
import type { DockviewReadyEvent, DockviewTheme, IDockviewHeaderActionsProps } from 'dockview-react';
import { IconButton } from '../components/Button';
import { EmptyState } from '../components/Layout';
import { toast } from '../state/toasts';
import { attachDock, toggleMaximised, togglePopout } from './dock';
import { PANEL_COMPONENT } from './layoutPlan';
import { PanelFrame } from './PanelFrame';
import { Tab } from './Tab';
import { adoptWindow } from './windows';

const THEME: DockviewTheme = { name: 'sauda', className: 'dockview-theme-dark', gap: 3 };
const COMPONENTS = { [PANEL_COMPONENT]: PanelFrame };

function GroupButtons({ group, location }: IDockviewHeaderActionsProps) {
  const place = location?.type ?? 'grid';
  return (
    <div className="dock-buttons">
      {place === 'popout' && <span className="simulation-mark">Simulation</span>}
      {place === 'grid' && (
        <IconButton icon="maximise" label="Maximise or restore" onClick={() => toggleMaximised(group)} />
      )}
      <IconButton
        icon={place === 'popout' ? 'popIn' : 'popOut'}
        label={place === 'popout' ? 'Return to the main window' : 'Pop out to a window'}
        onClick={() => togglePopout(group)}
      />
    </div>
  );
}

const NoPanels = () => (
  <EmptyState title="No screens are open">
    Choose one from the menus, or a layout from the View menu.
  </EmptyState>
);

function onReady({ api }: DockviewReadyEvent): void {
  const release = new Map<string, () => void>();
  api.onDidAddPopoutGroup((popout) => release.set(popout.id, adoptWindow(popout.window)));
  api.onDidRemovePopoutGroup((popout) => release.get(popout.id)?.());
  api.onDidOpenPopoutWindowFail(() =>
    toast('The window could not be opened. Allow pop-ups for this page, and try again.', 'warning'),
  );
  attachDock(api);
}

export function Workspace() {
  return (
    <main className="workspace">
      <DockviewReact
        theme={THEME}
        components={COMPONENTS}
        defaultTabComponent={Tab}
        rightHeaderActionsComponent={GroupButtons}
        watermarkComponent={NoPanels}
        popoutUrl={new URL('popout.html', window.location.href).href}
        floatingGroupBounds="boundedWithinViewport"
        floatingGroupDragHandle="tabbar"
        onReady={onReady}
      />
    </main>
  );
}
