import { app, dialog } from 'electron';
import { dataFolder } from '#main/gateway/dataFolder';
import { Gateway } from '#main/gateway/gateway';
import { Terminals } from '#main/gateway/terminals';
import { Workstation } from '#main/gateway/workstation';
import { PageLink } from './ipc';
import { createMainWindow } from './mainWindow';
import { installMenu } from './menu';
import { declarePages, PAGE_URL, servePages } from './pages';

async function open(): Promise<void> {
  const link = new PageLink();
  const workstation = new Workstation(dataFolder(), (message) => link.emit({ type: 'problem', message }));
  const terminals = new Terminals(new Gateway(workstation.host, workstation));
  app.on('will-quit', () => {
    terminals.close();
    workstation.host.close();
  });

  await app.whenReady();
  servePages();
  installMenu((action) => link.emit({ type: 'action', action }));
  const window = createMainWindow(workstation.settings);
  link.attach(window, terminals, workstation);
  // Pop-outs cannot outlive the window that draws them, on macOS either.
  window.on('closed', () => app.quit());
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });

  // The page's process starts up while this one opens the session.
  window.loadURL(PAGE_URL).catch(console.error);
  await workstation.launch();
}

app.setPath('userData', dataFolder());
if (app.requestSingleInstanceLock()) {
  declarePages();
  open().catch((thrown: unknown) => {
    dialog.showErrorBox('Sauda TWS could not start', String(thrown));
    app.exit(1);
  });
} else {
  app.quit();
}
