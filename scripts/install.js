import { ensureInstalled } from './setup.js';

ensureInstalled();
