import type pg from 'pg';

const MARK = 'instants are true';
/** The database's own clock wrote these. */
const NEVER_SHIFTED = ['RateLimit', '_prisma_migrations'];

/** The instant that a session in its own time zone showed the application for a stored one. */
const asShown = (column: string): string => `(${column}::timestamp AT TIME ZONE 'UTC')`;

/**
 * A version 7 id starts with the true time of its making, so a row that has both shows whether it was shifted.
 * The newest such row decides, as the address may have changed since the older ones.
 */
const EVIDENCE = `
  SELECT shifted FROM (SELECT id, "createdAt" AS at FROM "Operator" UNION ALL SELECT id, at FROM "AuditEntry") made,
    to_timestamp(('x' || left(replace(id, '-', ''), 12))::bit(48)::bigint / 1000.0) AS truly,
    LATERAL (VALUES (false, at), (true, ${asShown('at')})) AS reading (shifted, instant)
  WHERE id ~ '^[0-9a-f]{8}-[0-9a-f]{4}-7' AND at <> ${asShown('at')}
    AND instant BETWEEN truly - interval '1 minute' AND truly + interval '1 minute'
  ORDER BY truly DESC LIMIT 1`;

const TABLES = `
  SELECT format('%I', table_name) AS name, array_agg(format('%I', column_name)) AS columns
  FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
  WHERE table_schema = current_schema() AND table_type = 'BASE TABLE' AND data_type = 'timestamp with time zone'
    AND table_name <> ALL($1)
  GROUP BY table_name`;

/**
 * With `options` in DATABASE_URL, release 0.1.0 wrote and read instants in the server's time zone as if it were UTC.
 * Sessions now run in UTC, so such a database is rewritten once, and every reading stays where the application saw it.
 * `client` must be in the zone that the address alone gives.
 */
export async function mendShiftedInstants(client: pg.Client): Promise<void> {
  await client.query('BEGIN');
  const mark = await client.query('INSERT INTO "SeedMark" (key) VALUES ($1) ON CONFLICT DO NOTHING', [MARK]);
  if (mark.rowCount && (await client.query<{ shifted: boolean }>(EVIDENCE)).rows[0]?.shifted) {
    const { rows: tables } = await client.query<{ name: string; columns: string[] }>(TABLES, [NEVER_SHIFTED]);
    await client.query('SET CONSTRAINTS ALL IMMEDIATE');
    for (const { name, columns } of tables)
      await client.query(`
        ALTER TABLE ${name} DISABLE TRIGGER USER;
        UPDATE ${name} SET ${columns.map((column) => `${column} = ${asShown(column)}`).join(', ')};
        ALTER TABLE ${name} ENABLE TRIGGER USER`);
  }
  await client.query('COMMIT');
}
