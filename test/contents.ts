import { withConnection } from '@/scripts/database/connection';

/** Every row of every table, with the sequences, constraints and triggers, read without the backup's own code. */
export function contentsOf(url: string): Promise<Record<string, string[]>> {
  return withConnection(url, async (client) => {
    const lines = async (sql: string) => (await client.query(`SELECT t::text FROM (${sql}) t`)).rows.map(({ t }) => t);
    const { rows: tables } = await client.query(
      `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname !~ '^(pg_|information)'`,
    );
    const parts: Record<string, string> = {
      sequences: 'SELECT sequencename, last_value FROM pg_sequences',
      constraints: 'SELECT conrelid::regclass, conname, pg_get_constraintdef(oid) FROM pg_constraint',
      triggers: 'SELECT tgrelid::regclass, tgname, tgenabled FROM pg_trigger WHERE NOT tgisinternal',
      ...Object.fromEntries(tables.map(({ name }) => [name, `SELECT to_jsonb(r) FROM ${name} r`])),
    };
    const found: Record<string, string[]> = {};
    for (const [name, sql] of Object.entries(parts)) found[name] = (await lines(sql)).sort();
    return found;
  });
}
