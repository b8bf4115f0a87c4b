import { defineConfig } from '@playwright/test';
import journeys from '../../playwright.config.ts';
import { launchOptions } from '../chromium.ts';

/** One at a time, so that each has the machine to itself. */
export default defineConfig({
  ...journeys,
  use: { ...journeys.use, newProfile: true, launchOptions: await launchOptions() },
  testDir: '.',
  globalSetup: './measure.ts',
  reporter: 'dot',
  testMatch: '*.bench.ts',
  outputDir: '../../test-results',
  fullyParallel: false,
  workers: 1,
  timeout: 900_000,
});
