import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Tinypool, type Options } from 'tinypool';
import { Refusal, refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { isBuilt } from '../build-id';
import { log } from '../log';
import type { Call, Outcome, Tasks } from './tasks';

/** The areas that have a `worker.ts`. */
export const WORKER_AREAS = ['readings', 'decisions', 'pricing'] as const;
export const WORKER_BUNDLES = '.next/workers';
/** How many of a kind work at once. Beyond four, the server's own thread is what requests wait for. */
export const WORKERS_AT_ONCE = Math.min(Math.max(availableParallelism(), 2), 4);

export interface PoolOptions {
  area: (typeof WORKER_AREAS)[number];
  size: number;
  mostWaiting: number;
  heapMegabytes: number;
}

export interface Pool<Offered extends Tasks> {
  run<Name extends keyof Offered & string>(
    name: Name,
    ...args: Parameters<Offered[Name]>
  ): Promise<Awaited<ReturnType<Offered[Name]>>>;
}

export function openPool<Offered extends Tasks>(
  { area, size, mostWaiting }: PoolOptions,
  runtime: Options,
  send: (workers: Tinypool, call: Call) => Promise<Outcome>,
): Pool<Offered> {
  const file = isBuilt() ? `${WORKER_BUNDLES}/${area}.mjs` : `lib/server/${area}/worker.ts`;
  const filename = path.resolve(/* turbopackIgnore: true */ file);
  const workers = new Tinypool({ filename, minThreads: size, maxThreads: size, useAtomics: false, ...runtime });
  workers.on('error', (err: unknown) => {
    log.error({ err, area }, 'A worker ended between tasks');
    if (workers.threads.length === 0) workers.cancelPendingTasks();
  });
  let unfinished = 0;
  return {
    async run(name, ...args) {
      if (unfinished >= size + mostWaiting) refuse(msg('readings.refusal.busy'), undefined, 429);
      unfinished++;
      const outcome = await send(workers, { name, args }).finally(() => unfinished--);
      if ('problems' in outcome) throw new Refusal(outcome.problems, outcome.status);
      return outcome.result as never;
    },
  };
}

/** For our own calculations, whose work the limits of a request bound. It needs a production build. */
export function threads<Offered extends Tasks>(options: PoolOptions): Pool<Offered> {
  const resourceLimits = { maxOldGenerationSizeMb: options.heapMegabytes, maxYoungGenerationSizeMb: 24 };
  return openPool(options, { resourceLimits, execArgv: [] }, (workers, call) => workers.run(call));
}

/** One of each name for the process, though the server's bundles each hold a copy of this module. */
export function shared<Offered extends Tasks>(name: string, open: () => Pool<Offered>): Pool<Offered> {
  const pools = ((globalThis as { sadzobnikPools?: Record<string, unknown> }).sadzobnikPools ??= {});
  return (pools[name] ??= open()) as Pool<Offered>;
}
