import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { ROOT } from '@/scripts/launch/bootstrap.mjs';
import { NO_SETTINGS, RAISED_RATE_LIMIT } from './environment';

type Environment = Record<string, string | undefined>;

export interface Command {
  process: ChildProcess;
  /** Everything printed so far. */
  output(): string;
  exitCode: Promise<number | null>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** With `messages`, the program has a channel for `process.send`. */
export function startProgram(
  program: string,
  args: string[],
  settings: Environment,
  cwd = ROOT,
  { messages = false } = {},
): Command {
  const env = { ...process.env, ...NO_SETTINGS, ...settings };
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe', messages ? 'ipc' : 'ignore'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', (text) => (output += text));
  const exitCode = once(child, 'close').then(([code]) => code as number | null);
  return {
    process: child,
    output: () => output,
    exitCode,
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exitCode;
    },
  };
}

/** Runs a command of scripts/commands, or any script by its path, with no settings but those given. */
export function launch(
  name: string,
  settings: Environment,
  args: string[] = [],
  options: { messages?: boolean } = {},
): Command {
  const script = name.endsWith('.ts') ? name : `scripts/commands/${name}.ts`;
  return startProgram(process.execPath, ['scripts/run.mjs', script, ...args], settings, ROOT, options);
}

/** Runs a command that must succeed, and gives what it printed. */
export async function runToEnd(name: string, settings: Environment, args: string[] = []): Promise<string> {
  const command = launch(name, settings, args);
  if ((await command.exitCode) !== 0) throw new Error(`${name} failed:\n${command.output()}`);
  return command.output();
}

export interface RunningServer extends Command {
  url: string;
}

export function whenServing(command: Command): Promise<RunningServer> {
  return new Promise((resolve, reject) => {
    command.process.stdout?.on('data', function look() {
      const url = /is running at (\S+)\n/.exec(command.output())?.[1];
      if (!url) return;
      command.process.stdout?.off('data', look);
      resolve({ ...command, url });
    });
    void command.exitCode.then(() => reject(new Error(`The server did not start:\n${command.output()}`)));
  });
}

/** `npm start` (or `demo`) on a free port. It builds first if it must. */
export function startServer(settings: Environment, name = 'start'): Promise<RunningServer> {
  return whenServing(launch(name, { PORT: '0', RATE_LIMIT_PER_MINUTE: RAISED_RATE_LIMIT, ...settings }));
}

/** Calls a server action from a page of a running server, as the browser does. */
export function callAction(page: string, name: string, args: unknown[], cookie = ''): Promise<Response> {
  const { node } = JSON.parse(fs.readFileSync('.next/server/server-reference-manifest.json', 'utf8'));
  const id = String(Object.keys(node).find((key) => node[key].exportedName === name));
  const headers = { 'next-action': id, origin: new URL(page).origin, cookie };
  return fetch(page, { method: 'POST', headers, body: JSON.stringify(args) });
}
