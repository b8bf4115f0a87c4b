import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { CONTENT_SECURITY_POLICY } from './app/content-security-policy.ts';

/** In the page itself, so that it holds on any static host. The dev server needs inline scripts, so builds only. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy],
  worker: { format: 'es' },
  build: { outDir: 'dist/web', target: 'es2023', chunkSizeWarningLimit: 1200, reportCompressedSize: false },
  test: {
    include: ['{app,workers,src}/**/*.test.ts'],
    globalSetup: 'src/testing/announce-reference.ts',
    testTimeout: 60_000,
    isolate: false,
  },
});
