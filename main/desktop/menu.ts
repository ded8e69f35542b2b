import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import type { OwnFile } from '#shared/protocol/desktop';
import { productName, version } from '../../package.json';

/**
 * The function keys belong to the dealer, so no item has one. Nor is there an Alt mnemonic, a reload or a
 * Ctrl+W, which a hand in a hurry would hit by accident.
 */
export function installMenu(onAction: (action: string) => void, showFile: (name: OwnFile) => void): void {
  const isMac = process.platform === 'darwin';
  const item = (label: string, action: string, accelerator?: string): MenuItemConstructorOptions => ({
    id: action,
    label,
    accelerator,
    click: () => onAction(action),
  });
  const separator = { type: 'separator' } as const;
  const onMac = (...items: MenuItemConstructorOptions[]) => (isMac ? items : []);
  const offMac = (...items: MenuItemConstructorOptions[]) => (isMac ? [] : items);

  const template: MenuItemConstructorOptions[] = [
    ...onMac({ role: 'appMenu' }),
    {
      label: 'Session',
      submenu: [
        item('New…', 'session.new', 'CmdOrCtrl+N'),
        item('Open…', 'session.open', 'CmdOrCtrl+O'),
        item('Save As…', 'session.saveAs', 'CmdOrCtrl+Shift+S'),
        separator,
        item('Import…', 'files.import'),
        item('Extranet Files', 'files.extranet'),
        separator,
        item('Host a Session…', 'hosting.start'),
        item('Join a Session…', 'hosting.join'),
        ...offMac(separator, { role: 'quit' }),
      ],
    },
    { label: 'Edit', role: 'editMenu' },
    {
      label: 'View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        separator,
        { role: 'togglefullscreen' },
        ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
      ],
    },
    ...onMac({ role: 'windowMenu' }),
    {
      label: 'Help',
      role: 'help',
      submenu: [
        item('Keys', 'help.keys'),
        separator,
        { id: 'help.log', label: 'Open the Log File', click: () => showFile('log') },
        { id: 'help.licences', label: 'Licences', click: () => showFile('licences') },
        ...offMac({ role: 'about' }),
      ],
    },
  ];
  app.setAboutPanelOptions({
    applicationName: productName,
    applicationVersion: version,
    copyright: 'A simulation, under the MIT licence. It is not affiliated with BSE or IIBX.',
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));

  // The page draws its own menu bar, so on Windows and Linux this one stays hidden and lends only its keys.
  app.on('browser-window-created', (_event, window) => isMac || window.setMenuBarVisibility(false));
}
