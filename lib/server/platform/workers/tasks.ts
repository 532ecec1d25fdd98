// The worker's side of a pool.
import { Console } from 'node:console';
import { once } from 'node:events';
import { getPriority, setPriority } from 'node:os';
import { isRefusal, type Problem } from '@/lib/core/refusal';

/** Functions that take and give plain data, by name. */
export type Tasks = Record<string, (...args: never[]) => unknown>;

export interface Call {
  name: string;
  args: unknown[];
}

export type Outcome = { result: unknown } | { problems: Problem[]; status: number };

async function perform(tasks: Tasks, { name, args }: Call): Promise<Outcome> {
  try {
    return { result: await tasks[name]?.(...(args as never[])) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { problems: error.problems, status: error.status };
  }
}

/** The default export of a worker of `threads`. */
export function serveInThread(tasks: Tasks): (call: Call) => Promise<Outcome> {
  return (call) => perform(tasks, call);
}

/** The default export of a worker of `processes`. */
export function serveInProcess(tasks: Tasks): () => Promise<Outcome> {
  // When every core is busy, the server goes first.
  setPriority(Math.min(getPriority() + 5, 19));
  // The server's standard output is its log, so a library's chatter goes elsewhere.
  globalThis.console = new Console(process.stderr);
  // Ctrl+C reaches every process of the terminal, but the server first finishes its requests.
  process.on('SIGINT', () => undefined).on('disconnect', () => process.exit());
  return async () => {
    process.send?.('ready for the call');
    const [call] = (await once(process, 'message')) as [Call];
    return perform(tasks, call);
  };
}
