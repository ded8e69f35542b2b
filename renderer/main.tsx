import './noEval';
import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { connection } from './connection';
import { ipcTransport, socketTransport } from './connection/transport';
import { SCREENS } from './screens';
import { App } from './shell/App';
import { registerScreens } from './shell/registry';
import { start } from './shell/start';

registerScreens(SCREENS);

connection.open(window.sauda ? ipcTransport(window.sauda) : socketTransport(window.location));
void start();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
