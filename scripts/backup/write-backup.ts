import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { SetupError } from '@/lib/server/platform/settings';
import { appliedMigrations } from '../database/migrations';
import { listTables, OUR_SCHEMAS, PLAIN_VALUES, type Table } from './catalog';
import { FORMAT, verifyBackup, type Header, type Mark } from './format';

/** Small, because one row can hold a month of readings or a whole PDF. */
const ROWS_AT_ONCE = 100;

const line = (mark: Mark): string => `${JSON.stringify(mark)}\n`;

async function readHeader(client: pg.Client): Promise<Header> {
  const queues = await client.query<{ name: string }>('SELECT name FROM pgboss.queue');
  const sequences = await client.query<Header['sequences'][number]>(
    `SELECT format('%I.%I', schemaname, sequencename) AS name, last_value::text AS value
     FROM pg_sequences WHERE schemaname = ANY($1) AND last_value IS NOT NULL`,
    [OUR_SCHEMAS],
  );
  return {
    format: FORMAT,
    takenAt: new Date().toISOString(),
    migrations: (await appliedMigrations(client)).map(({ name }) => name),
    queues: queues.rows.map(({ name }) => name),
    sequences: sequences.rows,
  };
}

async function* rowsOf(client: pg.Client, { name, columns }: Table): AsyncGenerator<string[]> {
  const values = columns.map((column) => `${column}::text`).join(', ');
  await client.query(`DECLARE backup CURSOR FOR SELECT to_json(ARRAY[${values}])::text AS row FROM ${name}`);
  for (;;) {
    const { rows } = await client.query<{ row: string }>(`FETCH ${ROWS_AT_ONCE} FROM backup`);
    if (rows.length === 0) break;
    yield rows.map(({ row }) => row);
  }
  await client.query('CLOSE backup');
}

/** Writes one consistent moment of the database, which may be in use. The file appears only once it reads back whole. */
export async function writeBackup(client: pg.Client, file: string): Promise<{ tables: number; rows: number }> {
  if (fs.existsSync(file)) throw new SetupError(`${file} exists already. Name another file.`);
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${PLAIN_VALUES}`);
  const tables = await listTables(client);
  if (!tables.some(({ name }) => name === 'pgboss.queue'))
    throw new SetupError('There is nothing to back up: Sadzobník has never run on this database.');

  let totalRows = 0;
  async function* lines(): AsyncGenerator<string> {
    yield line(await readHeader(client));
    for (const table of tables) {
      yield line({ table: table.name, columns: table.columns });
      for await (const rows of rowsOf(client, table)) {
        totalRows += rows.length;
        yield `${rows.join('\n')}\n`;
      }
    }
    yield line({ totalRows });
  }

  const draft = `${file}.partial`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    await pipeline(lines, createGzip(), fs.createWriteStream(draft, { mode: 0o600, flush: true }));
    await client.query('COMMIT');
    await verifyBackup(draft);
    fs.renameSync(draft, file);
  } catch (cause) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new SetupError(`The backup could not be written: ${(cause as Error).message}`, { cause });
  }
  return { tables: tables.length, rows: totalRows };
}
