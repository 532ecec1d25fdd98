import type { Tinypool } from 'tinypool';
import { isBuilt } from '../build-id';
import { openPool, type Pool, type PoolOptions } from './pool';
import type { Call, Outcome, Tasks } from './tasks';

/** Ending a process is the one sure way to get back the memory that a heavy task took. */
const REPLACED_ABOVE_BYTES = 128 * 2 ** 20;
/** Left to itself, V8 collects the whole heap after every file, on every core, and drops code that has rested. */
const HEAP_FLAGS = [
  '--heap-growing-percent=200',
  '--max-semi-space-size=8',
  '--single-threaded-gc',
  '--no-flush-bytecode',
  '--no-memory-reducer',
];

export interface ProcessOptions extends PoolOptions {
  /** Kept processes wait for the next task with their code warm. The others do one each. */
  kept: boolean;
  /** For a task, from when a process takes it. */
  seconds: number;
  /** For a task that ran out of time or memory. */
  tooHeavy(): never;
}

/** The process asks for its call, which starts the clock and spares a file the pool's own copies. */
async function send(workers: Tinypool, call: Call, { seconds, tooHeavy }: ProcessOptions): Promise<Outcome> {
  const deadline = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  // The pool keeps a channel until the next task, so the channel must let go of the file.
  const unsent = [call];
  let reply: ((call: Call) => void) | undefined;
  const channel = {
    onMessage: (listener: typeof reply): void => void (reply = listener),
    postMessage(): void {
      const next = unsent.pop();
      if (!next) return;
      timer = setTimeout(() => deadline.abort(), seconds * 1000);
      reply?.(next);
    },
  };
  try {
    return await workers.run({}, { signal: deadline.signal, channel });
  } catch (error) {
    // What a task throws arrives as plain data. An Error is the pool's own: the process is gone.
    if (timer && error instanceof Error) tooHeavy();
    throw error instanceof Error ? error : Object.assign(new Error(), error);
  } finally {
    clearTimeout(timer);
  }
}

/** For strangers' files. Unlike a thread, a process can run out of memory without taking the server with it. */
export function processes<Offered extends Tasks>(options: ProcessOptions): Pool<Offered> {
  const { kept, size, heapMegabytes } = options;
  const { NODE_ENV, TZ, TMPDIR } = process.env;
  return openPool(
    options,
    {
      runtime: 'child_process',
      serialization: 'advanced',
      execArgv: [
        `--max-old-space-size=${heapMegabytes}`,
        ...(kept ? HEAP_FLAGS : []),
        ...(isBuilt() ? [] : ['--import', 'tsx']),
      ],
      // It is given none of the server's secrets.
      env: { NODE_ENV, ...(TZ && { TZ }), ...(TMPDIR && { TMPDIR }) },
      minThreads: kept ? size : 0,
      isolateWorkers: !kept,
      maxMemoryLimitBeforeRecycle: REPLACED_ABOVE_BYTES,
    },
    (workers, call) => send(workers, call, options),
  );
}
