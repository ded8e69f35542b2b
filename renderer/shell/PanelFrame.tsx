import type { IDockviewPanelProps } from 'dockview-react';
import { useDeferredValue, useEffect, useState } from 'react';
import { Button } from '../components/Button';
import { ErrorBoundary } from '../components/ErrorBoundary';
import { EmptyState } from '../components/Layout';
import { useLink } from '../connection';
import { OnScreen } from '../connection/hooks';
import { useMember } from '../state/desk';
import { useSession, useSessionId } from '../state/session';
import { runAction } from './actions';
import { findPanel } from './registry';
import type { Panel } from './screen';

function Content({ panel }: { panel: Panel }) {
  // Deferred, so that the early panels' first data goes ahead of mounting the rest.
  const known = useDeferredValue(useSession((session) => session.known));
  const changes = useSession((session) => session.changes);
  const sessionId = useSessionId();
  const member = useMember();
  if (!known && !panel.mountsEarly) return null;
  if (known && sessionId === undefined) {
    return (
      <EmptyState title="No session is open">
        <Button onClick={() => runAction('session.new')}>New session…</Button>
      </EmptyState>
    );
  }
  if (!member && !panel.withoutMember) return <EmptyState title="This session has no trading member yet" />;
  return (
    <ErrorBoundary name={panel.title} key={`${changes} ${panel.withoutMember ? '' : member}`}>
      <panel.component />
    </ErrorBoundary>
  );
}

/** A panel may get the keyboard before its content has loaded. The content takes it when it comes. */
function passFocusOn(frame: HTMLElement | null) {
  if (!frame) return;
  const observer = new MutationObserver(() => frame.querySelector<HTMLElement>('[data-autofocus]')?.focus());
  const watch = () => observer.observe(frame, { childList: true, subtree: true });
  const stop = () => observer.disconnect();
  frame.addEventListener('focus', watch);
  frame.addEventListener('blur', stop);
  return stop;
}

/** What every panel gets: a late first mount, an error boundary, and a notice while its figures are stale. */
export function PanelFrame({ api }: IDockviewPanelProps) {
  const panel = findPanel(api.id);
  const stale = useLink() !== 'live';
  const [shown, setShown] = useState({ now: api.isVisible, ever: api.isVisible });
  const [poppedOut, setPoppedOut] = useState(api.location.type === 'popout');

  useEffect(() => {
    const sync = () => {
      setShown(({ ever }) => ({ now: api.isVisible, ever: ever || api.isVisible }));
      setPoppedOut(api.location.type === 'popout');
    };
    const listeners = [api.onDidVisibilityChange(sync), api.onDidLocationChange(sync)];
    sync();
    return () => listeners.forEach((listener) => listener.dispose());
  }, [api]);

  if (!panel) return null;
  return (
    <section
      ref={passFocusOn}
      className="panel"
      aria-label={panel.title}
      data-panel={panel.id}
      data-stale={stale || undefined}
      tabIndex={-1}
    >
      {/* Grids and charts bind to the window they were made in, so another window needs new ones. */}
      <OnScreen value={shown.now}>{shown.ever && <Content panel={panel} key={String(poppedOut)} />}</OnScreen>
      {stale && <div className="panel-stale">Stale: no word from the exchange</div>}
    </section>
  );
}
