import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const root = fileURLToPath(new URL('renderer', import.meta.url));
const pages = readdirSync(root).filter((name) => name.endsWith('.html'));

export default defineConfig({
  root,
  base: './',
  plugins: [react()],
  logLevel: 'warn',
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    rolldownOptions: { input: pages.map((page) => join(root, page)) },
    // The Chromium of Electron 25, the oldest that the workstation is tested on.
    target: 'chrome114',
    // The page comes from the user's own disk, so its size on the wire does not matter.
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
  },
});
