import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import type pg from 'pg';
import { announce } from '@/lib/server/log';
import { settings } from '@/lib/server/settings';
import { withConnection } from '../database/connection';
import { openEmbeddedDatabase } from '../database/embedded';
import { migrate } from '../database/migrations';
import { closedOnExit } from './lifetime';

/** Sets DATABASE_URL to the embedded database, started for the life of this process, unless it names another. */
export async function openDatabase(): Promise<string> {
  if (process.env.DATABASE_URL?.trim()) return settings().databaseUrl;
  const { dataDir } = settings();
  const { url, installation } = await closedOnExit(openEmbeddedDatabase(dataDir), (database) => database.close());
  if (!installation.home.startsWith(dataDir))
    announce(`The database is kept in ${installation.home}, because only root can reach ${dataDir}.`);
  return (process.env.DATABASE_URL = url);
}

/** Unless AUTH_SECRET is configured, it is generated and kept in the database, where every instance finds it. */
export async function loadSecret(client: pg.Client): Promise<void> {
  if (process.env.AUTH_SECRET?.trim()) return;
  await client.query(`
    CREATE SCHEMA IF NOT EXISTS launcher;
    CREATE TABLE IF NOT EXISTS launcher.secret (name text PRIMARY KEY, value text NOT NULL)`);
  await client.query(`INSERT INTO launcher.secret VALUES ('auth', $1) ON CONFLICT DO NOTHING`, [
    randomBytes(32).toString('base64url'),
  ]);
  const { rows } = await client.query(`SELECT value FROM launcher.secret WHERE name = 'auth'`);
  process.env.AUTH_SECRET = rows[0].value;
}

/** Migrates and seeds the database at DATABASE_URL. Application code is loaded only now that its settings are whole. */
export async function prepareDatabase(): Promise<void> {
  await withConnection(settings().databaseUrl, async (client) => {
    await migrate(client);
    await loadSecret(client);
    const { installQueues } = await import('@/lib/server/jobs/worker');
    const { handlers } = await import('@/lib/server/jobs/handlers');
    await installQueues(handlers);
    const seeding = new URL('../../lib/server/prepare.ts', import.meta.url);
    if (!fs.existsSync(seeding)) return;
    const { firstAdministratorLink } = await (await import(seeding.href)).prepareApplication();
    if (firstAdministratorLink)
      announce(`Create the first administrator with this one-time link: ${firstAdministratorLink}`);
  });
}
