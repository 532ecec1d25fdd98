import PgBoss from 'pg-boss';
import { describeError, log } from '../log';
import { settings } from '../settings';
import { buryDeadJobs } from './dead-jobs';
import type { JobHandler } from './job';

const QUEUE_DEFAULTS = {
  retryLimit: 10,
  retryDelay: 2,
  retryBackoff: true,
  expireInSeconds: 120,
  // pg-boss would delete a job that is still waiting after two weeks, and nobody would hear of it.
  retentionMinutes: 365 * 24 * 60,
};
/** Finished jobs soon go, since a mail's holds its address and links. Failed ones stay a week, to be looked into. */
const UPKEEP = {
  maintenanceIntervalSeconds: 5,
  archiveCompletedAfterSeconds: 3600,
  archiveFailedAfterSeconds: 7 * 86_400,
  deleteAfterMinutes: 1,
};
const IDLE_POLL_SECONDS = 1;
const STOP_TIMEOUT_MS = 5000;

function openQueue(options: PgBoss.ConstructorOptions): PgBoss {
  const boss = new PgBoss({ connectionString: settings().databaseUrl, max: 3, ...options });
  // While the database is down, every poll fails in the same way.
  let lastReport = 0;
  return boss.on('error', (err) => {
    if (Date.now() - lastReport < 30_000) return;
    lastReport = Date.now();
    log.error({ err: new Error(err.message) }, 'The job queue failed');
  });
}

/** Creates or updates pg-boss's tables and a queue for each kind of job. */
export async function installQueues(handlers: JobHandler[]): Promise<void> {
  const boss = await openQueue({ supervise: false, schedule: false }).start();
  try {
    for (const { kind } of handlers) {
      const queue = { ...QUEUE_DEFAULTS, ...kind.queue, name: kind.name };
      await boss.createQueue(kind.name, queue);
      await boss.updateQueue(kind.name, queue);
      if (kind.schedule) await boss.schedule(kind.name, kind.schedule, {}, { tz: 'Europe/Bratislava' });
    }
  } finally {
    await boss.stop({ graceful: false });
  }
}

export interface Worker {
  stop(): Promise<void>;
}

export async function startWorker(handlers: JobHandler[]): Promise<Worker> {
  const boss = await openQueue({ migrate: false, ...UPKEEP }).start();
  for (const { kind, run } of handlers.flatMap((handler) =>
    Array<JobHandler>(handler.kind.workers ?? 1).fill(handler),
  )) {
    const worker: string = await boss.work(kind.name, { pollingIntervalSeconds: IDLE_POLL_SECONDS }, async ([job]) => {
      try {
        await run(job?.data);
      } catch (err) {
        log.error({ err, job: kind.name, jobId: job?.id }, 'A job failed');
        // pg-boss stores what is thrown.
        throw describeError(err);
      } finally {
        // Otherwise the worker would pause before the next job, however many are waiting.
        boss.notifyWorker(worker);
      }
    });
  }
  let burial: Promise<void> | undefined;
  const sweep = setInterval(() => {
    burial ??= buryDeadJobs(boss.getDb(), handlers)
      .catch((error: Error) => void boss.emit('error', error))
      .finally(() => (burial = undefined));
  }, UPKEEP.maintenanceIntervalSeconds * 1000);
  return {
    stop() {
      clearInterval(sweep);
      return boss.stop({ timeout: STOP_TIMEOUT_MS });
    },
  };
}
