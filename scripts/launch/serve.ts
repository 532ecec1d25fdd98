import { announce, captureConsole, log } from '@/lib/server/platform/log';
import { settings } from '@/lib/server/platform/settings';
import { ROOT } from './bootstrap.mjs';
import { buildIfNeeded } from './build';
import { openDatabase, prepareDatabase } from './database';
import { listen, stopListening, type RequestHandler } from './http-server';
import { closedOnExit, runCommand } from './lifetime';
import { putPagesFirst, tuneHeap } from './tune';

interface Options {
  /** Compile pages on demand and reload them on change. */
  dev?: boolean;
  /** Adds data, its own users included, once the worker runs. It gives the lines that say how to sign in. */
  seed?: () => Promise<string[]>;
}

/** They load on the other cores while this thread loads Next.js. */
async function startWorkers(): Promise<void> {
  (await import('@/lib/server/readings/reader-pool')).readersFor([]);
  (await import('@/lib/server/pricing/calculate')).calculators();
}

async function warmUp(handler: RequestHandler): Promise<void> {
  const { rehearse } = await import('./rehearse');
  await rehearse(handler).finally(putPagesFirst);
}

async function start({ dev = false, seed }: Options): Promise<void> {
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production' });
  tuneHeap();
  let ready: (handler: RequestHandler) => void = () => undefined;
  const server = await listen(new Promise((resolve) => (ready = resolve)));

  await openDatabase();
  const { firstAdministratorLink: link } = await prepareDatabase();
  if (!dev) {
    await buildIfNeeded();
    await startWorkers();
  }

  const { startWorker } = await import('@/lib/server/platform/jobs/worker');
  const { handlers } = await import('@/lib/server/wiring/job-handlers');
  await closedOnExit(startWorker(handlers), (worker) => worker.stop());
  const waysIn = (await seed?.()) ?? (link ? [`Create the first administrator with this one-time link: ${link}`] : []);

  const { default: next } = await import('next');
  const app = next({ dev, dir: ROOT, port: settings().port, httpServer: server });
  await app.prepare();
  await closedOnExit(Promise.resolve(server), () => stopListening(server, dev ? 0 : undefined));
  if (!dev) {
    captureConsole();
    await warmUp(app.getRequestHandler()).catch((err: unknown) => log.warn({ err }, 'Warming up failed'));
  }
  ready(app.getRequestHandler());
  announce([`Sadzobník is running at ${settings().publicUrl}`, ...waysIn].join('\n'));
}

/** Runs the database, the job worker and the web server until a signal stops them. */
export function serve(options: Options = {}): Promise<void> {
  return runCommand(() => start(options), { interrupted: 0 });
}
