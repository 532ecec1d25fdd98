// Runs before any dependency is installed, so it is plain JavaScript and imports only from Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const OLDEST_NODE = '20.20';

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * A digest of the named files and folders of the project, by content.
 * @param {string[]} names
 * @param {(file: string) => boolean} [counts]
 * @returns {string}
 */
export function fingerprint(names, counts = () => true) {
  const hash = createHash('sha256');
  /** @param {string} name */
  const add = (name) => {
    const file = path.join(ROOT, name);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const entry of readdirSync(file).sort()) add(`${name}/${entry}`);
    else if (stats && counts(name)) hash.update(`${name}\0`).update(readFileSync(file));
  };
  names.forEach(add);
  return hash.digest('hex').slice(0, 24);
}

/**
 * @param {string} file
 * @returns {string | undefined}
 */
export function readIfPresent(file) {
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

export function checkNode() {
  if (process.versions.node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) < 0)
    fail(`Sadzobník needs Node.js ${OLDEST_NODE} or later; this is ${process.versions.node}.`);
}

/** @typedef {Record<string, { version?: string, optional?: boolean, dev?: boolean, devOptional?: boolean }>} Packages */

/**
 * @param {string} file
 * @returns {Packages}
 */
function packagesIn(file) {
  return JSON.parse(readIfPresent(path.join(ROOT, file)) ?? '{}').packages ?? {};
}

/**
 * Installs from the lock file unless everything in it is there already.
 * @param {{ tools: boolean }} needs whether the development tools must be there too
 */
export function install({ tools }) {
  // npm writes this file last, so an interrupted installation leaves none.
  const installed = packagesIn('node_modules/.package-lock.json');
  const complete = Object.entries(packagesIn('package-lock.json')).every(
    ([folder, { version, optional, dev, devOptional }]) =>
      !folder ||
      optional ||
      (!tools && (dev || devOptional)) ||
      (installed[folder]?.version === version && existsSync(path.join(ROOT, folder))),
  );
  if (complete) return;
  console.error('Installing packages…');
  const omit = !tools && !existsSync(path.join(ROOT, 'eslint.config.mjs'));
  const action = Object.keys(installed).length > 0 ? ['install', '--no-save'] : ['ci'];
  const { status } = spawnSync('npm', [...action, omit ? '--omit=dev' : '--include=dev', '--no-audit', '--no-fund'], {
    cwd: ROOT,
    stdio: ['ignore', process.stderr, 'inherit'],
    shell: process.platform === 'win32',
  });
  if (status !== 0) fail('The packages could not be installed. Check that the npm registry can be reached.');
}

/** Generates the Prisma client when the schema has changed. */
export function generateClient() {
  if (!existsSync(path.join(ROOT, 'prisma/schema'))) return;
  const stamp = path.join(ROOT, 'generated/prisma/.fingerprint');
  const wanted = fingerprint(['prisma/schema', 'node_modules/prisma/package.json']);
  if (readIfPresent(stamp) === wanted) return;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['node_modules/prisma/build/index.js', 'generate'], {
    cwd: ROOT,
    encoding: 'utf8',
    // Prisma downloads its schema engine unless this names an executable, though generating never runs it.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
  if (status !== 0) fail(`The database client could not be generated.\n${stdout}${stderr}`);
  writeFileSync(stamp, wanted);
}
