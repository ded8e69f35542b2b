import { ErrorBoundary } from '../components/ErrorBoundary';
import { EmptyState } from '../components/Layout';
import { Toasts } from '../components/Toasts';
import { useLink } from '../connection';
import { closeDialog, useDialogs } from '../state/dialogs';
import { useSession } from '../state/session';
import { MenuBar } from './MenuBar';
import { registry } from './registry';
import type { BarItem } from './screen';
import { useStarted } from './start';
import { Workspace } from './Workspace';
import './shell.css';

const RIGHT_FROM_ORDER = 500;

function Items({ items }: { items: BarItem[] }) {
  return items.map((item) => (
    <ErrorBoundary key={item.id} name={item.id} compact>
      <item.component />
    </ErrorBoundary>
  ));
}

function Dialogs() {
  return useDialogs().map(({ id, render }) => (
    <ErrorBoundary key={id} name="The dialog" compact onError={() => closeDialog(id)}>
      {render(() => closeDialog(id))}
    </ErrorBoundary>
  ));
}

function Starting() {
  if (useLink() !== 'lost') return <EmptyState title="Starting Sauda TWS…" />;
  return (
    <EmptyState title="Cannot reach the exchange">
      Check that “sauda serve” is running, and open the link that it printed, token included. This page keeps
      trying.
    </EmptyState>
  );
}

function Workstation() {
  const started = useStarted();
  const sessionKnown = useSession(({ known }) => known);
  if (!started) return <Starting />;
  const onceKnown = (items: BarItem[]) => sessionKnown && <Items items={items} />;
  return (
    <div className="app" data-ready={sessionKnown || undefined}>
      <header className="title-bar">
        <h1 className="brand">
          Sauda <span>TWS</span>
        </h1>
        <span className="simulation-mark" title="Prices are synthetic, and no order reaches a real exchange.">
          Simulation
        </span>
        <MenuBar />
        <span className="spacer" />
        {onceKnown(registry.titleBar)}
      </header>
      <Items items={registry.banners} />
      <Workspace />
      <footer className="status-bar">
        {!sessionKnown && <span className="muted">Opening the session…</span>}
        {onceKnown(registry.statusBar.filter(({ order }) => order < RIGHT_FROM_ORDER))}
        <span className="spacer" />
        {onceKnown(registry.statusBar.filter(({ order }) => order >= RIGHT_FROM_ORDER))}
      </footer>
      {onceKnown(registry.overlays)}
    </div>
  );
}

export const App = () => (
  <>
    <Workstation />
    <Items items={registry.gates} />
    <Dialogs />
    <Toasts />
  </>
);
