import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { generateClient } from './scripts/launch/bootstrap.mjs';

await generateClient();

const SOURCES = ['app', 'bench', 'components', 'lib', 'scripts', 'test'];
const named = (ending: string): string[] => SOURCES.map((folder) => `${folder}/**/*${ending}`);

/** Unit tests share their loaded modules, to save loading them for each file. One that mocks a module must run apart. */
const mocking = SOURCES.flatMap((folder) =>
  fs
    .readdirSync(path.join(import.meta.dirname, folder), { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll(path.sep, '/')}`),
)
  .filter(
    (file) =>
      /(?<!\.db)\.test\.ts$/.test(file) &&
      /vi\.(do)?mock\(/i.test(fs.readFileSync(path.join(import.meta.dirname, file), 'utf8')),
  )
  .map((file) => file.replace(/[()[\]]/g, '\\$&'));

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
    // The default leaves one core idle, which on two is half.
    maxWorkers: Math.max(2, os.availableParallelism() - 1),
    // These import `next/headers` and the like with no extension, which only a bundler resolves.
    server: { deps: { inline: ['next-intl'] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: named('.test.ts'),
          exclude: ['**/*.db.test.ts', ...mocking],
          isolate: false,
          unstubEnvs: true,
        },
      },
      { extends: true, test: { name: 'unit-mocking', include: mocking } },
      { extends: true, test: { name: 'db', include: named('.db.test.ts'), ...onDatabase } },
      { extends: true, test: { name: 'conformance', include: ['conformance/**/*.test.ts'] } },
    ],
  },
});
