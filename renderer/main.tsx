import './noEval';
import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { connection } from './connection';
import { ipcTransport, socketTransport } from './connection/transport';
import { App } from './shell/App';
import { registerScreens } from './shell/registry';
import type { Screen } from './shell/screen';
import { start } from './shell/start';

const found = import.meta.glob<Screen>('./screens/*/screen.{ts,tsx}', { eager: true, import: 'default' });
registerScreens(Object.values(found));

connection.open(window.sauda ? ipcTransport(window.sauda) : socketTransport(window.location));
void start();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
