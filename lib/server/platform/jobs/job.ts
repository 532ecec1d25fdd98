import type PgBoss from 'pg-boss';
import type { z } from 'zod';

/** A kind of background work. A job may run more than once, so its handler must be safe to repeat. */
export interface JobKind<Data extends object> {
  name: string;
  data: z.ZodType<Data>;
  /** A job whose worker was killed is retried once `expireInSeconds` have passed. */
  queue?: Omit<PgBoss.Queue, 'name'>;
  /** How many such jobs one instance runs at once; one by default. */
  workers?: number;
  /** A cron expression in Slovak time, for work that starts by itself and takes no data. */
  schedule?: string;
}

export interface JobHandler {
  kind: JobKind<object>;
  run(data: unknown): Promise<void>;
  onDead(data: unknown): Promise<void>;
}

type Work<Data> = (data: Data) => Promise<void>;

/** `onDead` runs once a job has used up its retries, to show that to whoever waits for it. */
export function handle<Data extends object>(kind: JobKind<Data>, run: Work<Data>, onDead?: Work<Data>): JobHandler {
  return { kind, run: (data) => run(kind.data.parse(data)), onDead: async (data) => onDead?.(kind.data.parse(data)) };
}
