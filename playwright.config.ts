import { defineConfig } from '@playwright/test';
import { browserOptions } from './e2e/support/browser';

// A server in development mode compiles each page on its first visit.
const patience = process.env.E2E_LOG || !process.env.E2E_URL ? 1 : 4;

export default defineConfig({
  globalSetup: './e2e/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  reporter: 'list',
  timeout: 90_000 * patience,
  expect: { timeout: 15_000 * patience },
  use: {
    // The global setup sets this before the workers read this file.
    baseURL: process.env.E2E_URL,
    launchOptions: await browserOptions(),
    locale: 'en-GB',
    timezoneId: 'Europe/Bratislava',
    actionTimeout: 15_000 * patience,
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'e2e', testDir: 'e2e', testMatch: '*.spec.ts' },
    { name: 'conformance', testDir: 'conformance', testMatch: '*.spec.ts' },
  ],
});
