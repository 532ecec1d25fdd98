import { defineConfig } from 'vitest/config';
import { generateClient } from './scripts/launch/bootstrap.mjs';

await generateClient();

const SOURCES = '{app,bench,components,lib,scripts,test}';
const onDatabase = {
  globalSetup: 'test/database-server.ts',
  setupFiles: 'test/own-database.ts',
  testTimeout: 60_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    testTimeout: 30_000,
    // These import `next/headers` and the like with no extension, which only a bundler resolves.
    server: { deps: { inline: ['next-intl'] } },
    projects: [
      { extends: true, test: { name: 'unit', include: [`${SOURCES}/**/*.test.ts`], exclude: ['**/*.db.test.ts'] } },
      { extends: true, test: { name: 'db', include: [`${SOURCES}/**/*.db.test.ts`], ...onDatabase } },
      { extends: true, test: { name: 'conformance', include: ['conformance/**/*.test.ts'] } },
    ],
  },
});
