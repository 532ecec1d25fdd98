import PgBoss from 'pg-boss';
import type { JobKind } from './job';

/** The Prisma client or one of its transactions. */
interface Connection {
  $queryRawUnsafe<Rows>(sql: string, ...values: unknown[]): Promise<Rows>;
}

/** Inside a transaction, the job exists only if the transaction commits. */
export async function enqueue<Data extends object>(
  connection: Connection,
  kind: JobKind<Data>,
  data: Data,
  options: PgBoss.JobOptions = {},
): Promise<void> {
  const db: PgBoss.Db = {
    async executeSql(sql, values) {
      const parameters = values.map((value) => (value === data ? JSON.stringify(data) : (value ?? null)));
      return { rows: await connection.$queryRawUnsafe<unknown[]>(sql, ...parameters) };
    },
  };
  const id = await new PgBoss({ db }).send(kind.name, data, options);
  // pg-boss answers alike for a duplicate and for a queue that does not exist.
  const mayBeDuplicate = options.id ?? options.singletonKey ?? kind.queue?.policy;
  if (id === null && !mayBeDuplicate) throw new Error(`No handler is registered for the job ${kind.name}`);
}
