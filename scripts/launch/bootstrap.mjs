// Runs before any dependency is installed, so it is plain JavaScript and imports only from Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { doOnce } from './exclusive.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PACKED_LOCK = path.join(ROOT, 'generated/packed-lock.json');
const OLDEST_NODE = '20.20';

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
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
 * @param {boolean} tools whether the development tools count too
 * @returns {boolean}
 */
function isInstalled(tools) {
  // npm writes this file last, so an interrupted installation leaves none.
  const installed = packagesIn('node_modules/.package-lock.json');
  const locked = Object.entries(packagesIn('package-lock.json'));
  const missing = locked.some(
    ([folder, { version, optional, dev, devOptional }]) =>
      folder &&
      !optional &&
      (tools || !(dev || devOptional)) &&
      (installed[folder]?.version !== version || !existsSync(path.join(ROOT, folder))),
  );
  return locked.length > 0 && !missing;
}

function runNpmInstall() {
  console.error('Installing packages…');
  /** @param {string} name */
  const has = (name) => existsSync(path.join(ROOT, name));
  const update = has('node_modules/.package-lock.json') ? ['install', '--no-save'] : ['ci'];
  // A checkout gets the development tools even under NODE_ENV=production; an installed package has no use for them.
  const options = [has('test') ? '--include=dev' : '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync('npm', [...(has('package-lock.json') ? update : ['install']), ...options], {
    cwd: ROOT,
    stdio: ['ignore', process.stderr, 'inherit'],
    shell: process.platform === 'win32',
  });
  if (status !== 0) fail('The packages could not be installed. Check that the npm registry can be reached.');
}

/**
 * Installs from the lock file unless everything in it is there already.
 * @param {{ tools: boolean }} needs whether the development tools must be there too
 * @returns {Promise<void>}
 */
export function install({ tools }) {
  return doOnce(path.join(ROOT, 'generated/install.lock'), () => isInstalled(tools), runNpmInstall);
}

function runPrismaGenerate() {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['node_modules/prisma/build/index.js', 'generate'], {
    cwd: ROOT,
    encoding: 'utf8',
    // Prisma downloads its schema engine unless this names an executable, though generating never runs it.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
  if (status !== 0) fail(`The database client could not be generated.\n${stdout}${stderr}`);
}

/**
 * Generates the Prisma client when the schema has changed.
 * @returns {Promise<void>}
 */
export function generateClient() {
  const stamp = path.join(ROOT, 'generated/prisma/.fingerprint');
  const wanted = fingerprint(['prisma/schema', 'node_modules/prisma/package.json']);
  const isCurrent = () => readIfPresent(stamp) === wanted;
  return doOnce(path.join(ROOT, 'generated/prisma.lock'), isCurrent, () => {
    runPrismaGenerate();
    writeFileSync(stamp, wanted);
  });
}
