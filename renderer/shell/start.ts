import { create } from 'zustand';
import { connection } from '../connection';
import { followMembers } from '../state/desk';
import { selectContract } from '../state/selection';
import { followSession, useSession } from '../state/session';
import { loadSettings } from '../state/settings';
import { closeTicket } from '../state/ticket';
import { useDialogs } from '../state/dialogs';
import { toast } from '../state/toasts';
import { runAction } from './actions';
import { adoptWindow } from './windows';

/** True once the settings are in, so that nothing is drawn with defaults and then redrawn. */
export const useStarted = create<boolean>(() => false);

const whenLive = (): Promise<void> =>
  new Promise((resolve) => {
    if (connection.link.getState() === 'live') return resolve();
    const stop = connection.link.subscribe((link) => {
      if (link !== 'live') return;
      stop();
      resolve();
    });
  });

export async function start(): Promise<void> {
  window.sauda?.onEvent((event) => {
    if (event.type === 'problem') toast(event.message, 'error');
    else if (useDialogs.getState().length === 0) runAction(event.action);
  });
  useSession.subscribe((now, before) => {
    if (now.status?.sessionId === before.status?.sessionId) return;
    closeTicket();
    selectContract(null);
  });
  do await whenLive();
  while (!(await loadSettings()));
  // Not before: these wait for the session to open, and the settings would wait behind them.
  followMembers();
  followSession();
  adoptWindow(window);
  useStarted.setState(true);
}
