import { app, type BrowserWindow } from 'electron';
import { dataFolder } from '#main/gateway/dataFolder';
import { Gateway } from '#main/gateway/gateway';
import { Workstation } from '#main/gateway/workstation';
import type { OwnFile } from '#shared/protocol/desktop';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { chooseFile } from './dialogs';
import { HostLine } from './hostLine';
import type { PageLink } from './ipc';

/** Puts the exchange behind a window. No session is open until `launch`. */
export function hostFor(
  window: BrowserWindow,
  link: PageLink,
  report: (problem: string) => void,
  showFile: (name: OwnFile) => void,
) {
  const workstation = new Workstation(dataFolder(), report);
  const gateway = new Gateway(workstation.host, workstation);
  app.on('will-quit', () => gateway.close());

  const line = new HostLine(gateway, (message) => link.deliver(message));
  const suggestedFile = () => {
    const file = attempt(() => workstation.unusedSessionFile());
    return file instanceof Refusal ? undefined : file;
  };
  link.attach(window, line, {
    showFile,
    chooseFile: (purpose) => chooseFile(window, purpose, suggestedFile),
  });

  return {
    launch: (file?: string) => workstation.launch(file),
    openFile: async (file: string): Promise<void> => {
      if (line.joined) return report(`Leave the host that you have joined before opening ${file}.`);
      if (workstation.host.session?.isAt(file)) return;
      const reply = await gateway.request({ type: 'session.open', file });
      if (!reply.ok) report(reply.message);
    },
  };
}
