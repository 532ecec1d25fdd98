#!/usr/bin/env node
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkNode, fail, fingerprint, PACKED_LOCK, ROOT } from '../scripts/launch/bootstrap.mjs';

const USAGE = `Usage: sadzobnik [command]

  start                      Start the application (the default)
  demo                       Start it on a database of its own, with invented data
  backup [FILE]              Write the whole database to a file
  restore FILE [--replace]   Fill the database from such a file
  migrate                    Bring the database up to date without serving
  build                      Build ahead of the first start
  extract FILE               Print the draft of a decision (PDF or text) as JSON

Settings are environment variables, or lines of a .env file in the current folder: PORT, HOST, DATA_DIR,
DATABASE_URL and more, listed in ${path.join(ROOT, 'docs/operations.md')}.`;
const COMMANDS = ['start', 'demo', 'backup', 'restore', 'migrate', 'build', 'extract'];

/**
 * @param {string} variable
 * @param {string} usual
 */
const userFolder = (variable, usual) => path.join(process.env[variable] || path.join(os.homedir(), usual), 'sadzobnik');

/** Next.js does not build inside node_modules, which may also be read-only, so a copy in the user's cache runs. */
function workingCopy() {
  const names = fs.readdirSync(ROOT).filter((name) => name !== 'node_modules');
  const copy = path.join(userFolder('XDG_CACHE_HOME', '.cache'), fingerprint(names));
  if (fs.existsSync(copy)) return copy;
  try {
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    const draft = fs.mkdtempSync(`${copy}-`);
    for (const name of names) fs.cpSync(path.join(ROOT, name), path.join(draft, name), { recursive: true });
    if (fs.existsSync(PACKED_LOCK)) fs.copyFileSync(PACKED_LOCK, path.join(draft, 'package-lock.json'));
    fs.renameSync(draft, copy);
  } catch (error) {
    if (!fs.existsSync(copy)) fail(`Cannot write ${copy}. Set XDG_CACHE_HOME to a writable folder. (${error})`);
  }
  return copy;
}

const [command = 'start', ...args] = process.argv.slice(2);
if (['--help', '-h', 'help'].includes(command)) console.log(USAGE);
else if (['--version', '-v'].includes(command))
  console.log(JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8')).version);
else if (!COMMANDS.includes(command)) fail(`Unknown command: ${command}\n\n${USAGE}`);
else {
  checkNode();
  if (fs.existsSync('.env')) process.loadEnvFile();
  const installed = ROOT.split(path.sep).includes('node_modules');
  if (installed) process.env.DATA_DIR ||= userFolder('XDG_DATA_HOME', '.local/share');
  for (const name of ['DATA_DIR', 'LOG_FILE']) process.env[name] &&= path.resolve(process.env[name]);
  process.env.INIT_CWD = process.cwd();

  process.chdir(installed ? workingCopy() : ROOT);
  const script = command === 'extract' ? 'scripts/extract.ts' : `scripts/commands/${command}.ts`;
  process.argv = [process.execPath, 'scripts/run.mjs', script, ...args];
  await import(pathToFileURL('scripts/run.mjs').href);
}
