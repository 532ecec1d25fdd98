import type pg from 'pg';
import PgBoss from 'pg-boss';
import { SetupError } from '@/lib/server/platform/settings';
import { migrate, readMigrations, type Migration } from '../database/migrations';
import { CREATE_SECRET_TABLE } from '../database/secret';
import { listTables, OUR_SCHEMAS, PLAIN_VALUES, type Table } from './catalog';
import { readBackup, verifyBackup, type Header, type Heading } from './format';

const CHARACTERS_AT_ONCE = 4_000_000;

/**
 * Rows come back as they were, in any order, so foreign keys and triggers step aside meanwhile. Putting a key back
 * checks every row against it. An owner may do all of this; no superuser is needed.
 */
const GUARDS = `
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS restore
  FROM pg_constraint WHERE contype = 'f' AND conparentid = 0 AND connamespace::regnamespace::text = ANY($1)
  UNION ALL
  SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
    format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass,
      CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname)
  FROM pg_trigger JOIN pg_class class ON class.oid = tgrelid
  WHERE NOT tgisinternal AND tgenabled <> 'D' AND relnamespace::regnamespace::text = ANY($1)`;

/** Names and types come from the database, never from the file. */
function insertStatement(tables: Table[], { table: name, columns }: Heading): string {
  const table = tables.find((candidate) => candidate.name === name);
  const values = columns.map((column, index) => {
    const type = table?.types[table.columns.indexOf(column)];
    if (!type) throw new SetupError(`The backup holds ${name}.${column}, which the migrations do not create.`);
    return `(fields ->> ${index})::${type}`;
  });
  return `INSERT INTO ${name} (${columns.join(', ')}) OVERRIDING SYSTEM VALUE
    SELECT ${values.join(', ')} FROM jsonb_array_elements($1::jsonb) AS fields`;
}

async function loadRows(client: pg.Client, file: string, tables: Table[]): Promise<void> {
  let statement = '';
  let rows: string[] = [];
  let characters = 0;
  for await (const entry of readBackup(file)) {
    const isRow = typeof entry === 'string';
    if (isRow) {
      rows.push(entry);
      characters += entry.length;
    }
    if (rows.length > 0 && (!isRow || characters > CHARACTERS_AT_ONCE)) {
      await client.query(statement, [`[${rows.join(',')}]`]);
      [rows, characters] = [[], 0];
    }
    if (!isRow && 'table' in entry) statement = insertStatement(tables, entry);
  }
}

export interface CheckedBackup extends Header {
  file: string;
  /** The schema as it was when the backup was taken. */
  schema: Migration[];
}

export async function checkBackup(file: string, known: Migration[] = readMigrations()): Promise<CheckedBackup> {
  const header = await verifyBackup(file);
  const unknown = header.migrations.find((name) => !known.some((migration) => migration.name === name));
  if (unknown) throw new SetupError(`The backup is from a newer version: this one lacks migration ${unknown}.`);
  return { ...header, file, schema: known.filter(({ name }) => header.migrations.includes(name)) };
}

/** Fills an empty database. The next start applies any migration that is newer than the backup. */
export async function restoreBackup(client: pg.Client, backup: CheckedBackup): Promise<void> {
  if ((await listTables(client)).length > 0)
    throw new SetupError('The database is not empty. Create an empty one and restore into that.');
  await migrate(client, backup.schema);
  await client.query(CREATE_SECRET_TABLE);
  await client.query(PgBoss.getConstructionPlans('pgboss'));
  for (const queue of backup.queues) await client.query(`SELECT pgboss.create_queue($1, '{}')`, [queue]);

  await client.query(`BEGIN; SET CONSTRAINTS ALL IMMEDIATE; ${PLAIN_VALUES}`);
  const tables = await listTables(client);
  const { rows: guards } = await client.query<{ lift: string; restore: string }>(GUARDS, [OUR_SCHEMAS]);
  for (const { lift } of guards) await client.query(lift);
  await client.query(`TRUNCATE ${tables.map(({ name }) => name).join(', ')}`);
  await loadRows(client, backup.file, tables);
  for (const { name, value } of backup.sequences) await client.query('SELECT setval($1, $2)', [name, value]);
  for (const { restore } of guards) await client.query(restore);
  await client.query('COMMIT');
  await client.query(`ANALYZE ${tables.map(({ name }) => name).join(', ')}`);
}
