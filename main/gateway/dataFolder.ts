import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { productName } from '../../package.json';

function applicationData(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Where settings and sessions are kept. It is Electron's own choice, so the app and `sauda serve` share it. */
export const dataFolder = (): string =>
  resolve(process.env.SAUDA_HOME || join(applicationData(), productName));
