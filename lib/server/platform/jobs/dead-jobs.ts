import type PgBoss from 'pg-boss';
import { log } from '../log';
import type { JobHandler } from './job';

/**
 * Hands each job that has used up its retries to its `onDead`, whether it threw or its worker was killed.
 * The job is marked only afterwards, so `onDead` too must be safe to repeat.
 */
export async function buryDeadJobs(connection: PgBoss.Db, handlers: JobHandler[]): Promise<void> {
  const { rows } = await connection.executeSql(
    `SELECT id, name, data FROM pgboss.job WHERE name = ANY($1) AND state = 'failed' AND output -> 'buried' IS NULL`,
    [handlers.map(({ kind }) => kind.name)],
  );
  for (const { id, name, data } of rows as { id: string; name: string; data: unknown }[])
    try {
      await handlers.find(({ kind }) => kind.name === name)?.onDead(data);
      await connection.executeSql(
        `UPDATE pgboss.job SET output = jsonb_build_object('buried', true, 'error', output) WHERE name = $1 AND id = $2`,
        [name, id],
      );
      log.error({ job: name, jobId: id }, 'A job was given up');
    } catch (err) {
      log.error({ err, job: name, jobId: id }, 'A dead job could not be closed');
    }
}
