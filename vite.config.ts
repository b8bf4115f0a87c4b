import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { CONTENT_SECURITY_POLICY } from './app/content-security-policy.ts';
import { notices } from './scripts/notices.ts';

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

/** Every file of the build is kept for offline use. `app/shell/offline.ts` decides when a new version takes over. */
const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Runoff',
    short_name: 'Runoff',
    theme_color: '#0f5e7c',
    background_color: '#f7f6f2',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
  includeManifestIcons: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,woff2,woff,ttf,txt}'],
    maximumFileSizeToCacheInBytes: 8_000_000,
    clientsClaim: true,
    navigateFallback: null,
    inlineWorkboxRuntime: true,

    sourcemap: false,
  },
});

const licences = notices(['workbox-core', 'workbox-precaching']);

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, licences.write, offline],
  worker: {
    format: 'es',
    plugins: () => [licences.collect],
    // jsPDF names these for features that a pack does not use.
    rolldownOptions: { external: ['html2canvas', 'dompurify', 'canvg'] },
  },
  build: { outDir: 'dist/web', target: 'es2023', chunkSizeWarningLimit: 2000, reportCompressedSize: false },
  test: {
    include: ['{app,workers,src}/**/*.test.ts'],
    globalSetup: 'src/testing/announce-reference.ts',
    testTimeout: 60_000,
    isolate: false,
    maxWorkers: '100%',
  },
});
