import { defineConfig } from 'vite';
import { notices } from './scripts/notices.ts';

/** The command is bundled with its libraries, so the installed package has no dependencies. */
export default defineConfig({
  publicDir: false,
  plugins: [notices().write],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { runoff: 'app/cli/main.ts', worker: 'workers/node-worker.ts' },
      // jsPDF names these for features that a pack does not use.
      external: ['html2canvas', 'dompurify', 'canvg'],
      // Side by side, so that every chunk finds the worker and the built workbench by the same path.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
