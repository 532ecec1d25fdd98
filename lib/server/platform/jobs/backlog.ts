import { db } from '../db';

/** No job runs or is due. pg-boss's own, whose names start with two underscores, do not count. */
export async function isQueueIdle(): Promise<boolean> {
  const due = await db.$queryRaw<unknown[]>`
    SELECT FROM pgboss.job WHERE left(name, 2) <> '__' AND state < 'completed' AND start_after <= now() LIMIT 1`;
  return due.length === 0;
}

export interface JobTrouble {
  kind: string;
  /** Given up within the last week, after which they are deleted. */
  dead: number;
  /** Failed at least twice, and still being tried. */
  failing: number;
}

export function listJobTrouble(): Promise<JobTrouble[]> {
  return db.$queryRaw`
    SELECT name AS kind, count(*) FILTER (WHERE state = 'failed')::int AS dead,
      count(*) FILTER (WHERE state <> 'failed')::int AS failing
    FROM pgboss.job
    WHERE left(name, 2) <> '__' AND (state = 'failed' OR state = 'retry' AND retry_count > 0 OR state = 'active' AND retry_count > 1)
    GROUP BY name ORDER BY name`;
}
