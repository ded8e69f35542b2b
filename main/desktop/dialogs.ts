import { dirname, extname } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { DesktopBridge } from '#shared/protocol/desktop';

const EXTENSION = 'sauda';
const filters = [{ name: 'Sauda TWS sessions', extensions: [EXTENSION] }];

export async function chooseFile(
  window: BrowserWindow,
  purpose: Parameters<DesktopBridge['chooseFile']>[0],
  suggested: string,
): Promise<string | null> {
  if (purpose === 'openSession') {
    const options = { title: 'Open session', defaultPath: dirname(suggested), filters };
    const { filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] });
    return filePaths[0] ?? null;
  }
  const { filePath } = await dialog.showSaveDialog(window, {
    title: 'Save session',
    defaultPath: suggested,
    filters,
  });
  if (!filePath) return null;
  // Linux's dialog does not add the extension.
  return extname(filePath) === `.${EXTENSION}` ? filePath : `${filePath}.${EXTENSION}`;
}
