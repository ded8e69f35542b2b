import { dirname, extname } from 'node:path';
import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { FilePurpose } from '#shared/protocol/desktop';

const EXTENSION = 'sauda';
const filters = [{ name: 'Sauda TWS sessions', extensions: [EXTENSION] }];

export const isSessionFile = (path: string): boolean => extname(path).toLowerCase() === `.${EXTENSION}`;

export async function chooseFile(
  window: BrowserWindow,
  purpose: FilePurpose,
  suggestSession: () => string | undefined,
): Promise<string | null> {
  const open = async (options: OpenDialogOptions) =>
    (await dialog.showOpenDialog(window, options)).filePaths[0] ?? null;
  if (purpose === 'folder')
    return open({ title: 'Choose a folder', properties: ['openDirectory', 'createDirectory'] });
  if (purpose === 'pem') return open({ title: 'Choose a PEM file', properties: ['openFile'] });

  const suggested = suggestSession();
  if (purpose === 'openSession') {
    return open({
      title: 'Open session',
      defaultPath: suggested && dirname(suggested),
      filters,
      properties: ['openFile'],
    });
  }
  const { filePath } = await dialog.showSaveDialog(window, {
    title: 'Save session',
    defaultPath: suggested,
    filters,
  });
  if (!filePath) return null;
  // Linux's dialog does not add the extension.
  return isSessionFile(filePath) ? filePath : `${filePath}.${EXTENSION}`;
}
