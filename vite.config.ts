import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('renderer', import.meta.url)),
  base: './',
  plugins: [react()],
  logLevel: 'warn',
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The Chromium of Electron 25, the oldest that the workstation is tested on.
    target: 'chrome114',
    // The page comes from the user's own disk, so its size on the wire does not matter.
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
  },
});
