import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type pg from 'pg';
import { SetupError } from '@/lib/server/platform/settings';
import { ROOT } from '../launch/bootstrap.mjs';

export const MIGRATIONS_FOLDER = path.join(ROOT, 'prisma/migrations');
/** Held until the connection ends, so instances that start together prepare the database in turn. */
const PREPARING = 7_201_002;

/** Prisma's own table, so that its tools understand the database too. */
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

export interface Migration {
  name: string;
  sql: string;
}

export function readMigrations(): Migration[] {
  return fs
    .readdirSync(MIGRATIONS_FOLDER)
    .sort()
    .map((name) => ({ name, file: path.join(MIGRATIONS_FOLDER, name, 'migration.sql') }))
    .filter(({ file }) => fs.existsSync(file))
    .map(({ name, file }) => ({ name, sql: fs.readFileSync(file, 'utf8') }));
}

/** The present moment in the digits that Prisma puts before a migration's name. */
export const timeStamp = (): string => new Date().toISOString().replace(/\D/g, '').slice(0, 14);

const checksumOf = (sql: string): string => createHash('sha256').update(sql.replaceAll('\r\n', '\n')).digest('hex');

async function apply(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query('BEGIN');
  try {
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksumOf(sql), name],
    );
    await client.query('COMMIT');
  } catch (cause) {
    await client.query('ROLLBACK');
    throw new SetupError(`Migration ${name} failed and was undone: ${(cause as Error).message}`, { cause });
  }
}

export async function appliedMigrations(client: pg.Client): Promise<{ name: string; checksum: string }[]> {
  const { rows } = await client.query(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY name`,
  );
  return rows;
}

/** Applies every migration that the database lacks, also one older than its newest, and gives their names. */
export async function migrate(client: pg.Client, migrations: Migration[] = readMigrations()): Promise<string[]> {
  await client.query('SELECT pg_advisory_lock($1)', [PREPARING]);
  await client.query(CREATE_HISTORY);
  const applied = await appliedMigrations(client);
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw new SetupError(`The database is from a newer version: this one lacks migration ${name}.`);
    if (checksumOf(known.sql) !== checksum)
      throw new SetupError(`Migration ${name} was changed after it was applied. Put the change in a new migration.`);
  }
  const missing = migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
  for (const migration of missing) await apply(client, migration);
  return missing.map(({ name }) => name);
}
