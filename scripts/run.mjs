// The way into every command: installs and generates what is missing, then runs the TypeScript file, if one is named.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkNode, generateClient, install, ROOT } from './launch/bootstrap.mjs';

const [script = '', ...rest] = process.argv.slice(2);
const file = path.join(ROOT, script);
const NEEDS_NO_TOOLS = /\/(start|build|demo|backup|restore|migrate|extract)\.ts$/;
const TAKES_FILES = /\/(backup|restore|extract)\.ts$/;

checkNode();
await install({ tools: !NEEDS_NO_TOOLS.test(script) });
if (!script.endsWith('/extract.ts')) await generateClient();
if (!script) process.exit(0);

process.env.NEXT_TELEMETRY_DISABLED = '1';
if (existsSync('.env')) process.loadEnvFile();
// npm runs a script in the project's folder, but a file's name is meant from where it was typed.
const typedIn = TAKES_FILES.test(script) && process.env.INIT_CWD;
const args = rest.map((arg) => (typedIn && !arg.startsWith('-') ? path.resolve(typedIn, arg) : arg));
process.argv = [process.execPath, file, ...args];

process.env.TSX_TSCONFIG_PATH = path.join(ROOT, 'tsconfig.json');
(await import('tsx/esm/api')).register();
try {
  await import(pathToFileURL(file).href);
} catch (error) {
  console.error(error instanceof Error && error.name === 'SetupError' ? error.message : error);
  process.exit(1);
}
