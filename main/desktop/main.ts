import { join, resolve } from 'node:path';
import { app, dialog, Menu, shell } from 'electron';
import { dataFolder } from '#main/gateway/dataFolder';
import { Log } from '#main/gateway/log';
import { settingsIn } from '#main/gateway/settingsFile';
import type { OwnFile } from '#shared/protocol/desktop';
import { isSessionFile } from './dialogs';
import { PageLink } from './ipc';
import { createMainWindow } from './mainWindow';
import { installMenu } from './menu';
import { declarePages, PAGE_URL, scriptServed, servePages } from './pages';

/** The session that was double-clicked, on Windows and Linux. */
function sessionIn(argv: string[], folder: string): string | undefined {
  const file = argv.findLast((argument) => !argument.startsWith('-') && isSessionFile(argument));
  return file && resolve(folder, file);
}

async function open(): Promise<void> {
  const log = new Log(dataFolder());
  log.capture();
  const link = new PageLink();
  const report = (message: string) => {
    log.write(message);
    link.emit({ type: 'problem', message });
  };
  // Electron's own answer is a modal box, which would stop the exchange for a whole class.
  process.on('uncaughtException', ({ message }) =>
    report(`The simulator met a fault of its own: ${message}`),
  );

  // macOS names the file in an event, which may come before the app is ready.
  let firstFile = sessionIn(process.argv, '.');
  let openFile = (file: string): unknown => (firstFile = file);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    openFile(file);
  });

  await app.whenReady();
  servePages();
  // Another program cannot read inside the app's archive, so the packaged licences lie beside it.
  const licences = join(app.isPackaged ? process.resourcesPath : join(__dirname, '..'), 'licences.txt');
  const showFile = (name: OwnFile) => {
    const file = name === 'log' ? log.file : licences;
    void shell.openPath(file).then((failure) => failure && shell.showItemInFolder(file));
  };
  installMenu((action) => link.emit({ type: 'action', action }), showFile);
  const window = createMainWindow(settingsIn(dataFolder()), log);
  // Pop-outs cannot outlive the window that draws them, on macOS either.
  window.on('closed', () => app.quit());

  app.on('second-instance', (_event, argv, folder) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    const file = sessionIn(argv, folder);
    if (file) openFile(file);
  });

  // This process serves the page, so it loads the exchange only once the page has its script to work on.
  const served = scriptServed(window.webContents);
  window.loadURL(PAGE_URL).catch(console.error);
  await served;
  const { hostFor } = await import('./host');
  if (window.isDestroyed()) return;
  const host = hostFor(window, link, report, showFile);
  openFile = host.openFile;
  await host.launch(firstFile);
}

app.setPath('userData', dataFolder());
if (app.requestSingleInstanceLock()) {
  declarePages();
  // Or Electron builds a menu of its own first.
  Menu.setApplicationMenu(null);
  open().catch((thrown: unknown) => {
    console.error(thrown);
    dialog.showErrorBox('Sauda TWS could not start', String(thrown));
    app.exit(1);
  });
} else {
  app.quit();
}
