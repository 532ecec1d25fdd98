import { randomBytes } from 'node:crypto';
import type pg from 'pg';

/** Outside Prisma's schema, since the secret is needed before the application can load. */
export const CREATE_SECRET_TABLE = `
  CREATE SCHEMA IF NOT EXISTS launcher;
  CREATE TABLE IF NOT EXISTS launcher.secret (name text PRIMARY KEY, value text NOT NULL)`;

/** Unless AUTH_SECRET is configured, it is generated and kept in the database, where every instance finds it. */
export async function loadSecret(client: pg.Client): Promise<void> {
  if (process.env.AUTH_SECRET?.trim()) return;
  await client.query(CREATE_SECRET_TABLE);
  await client.query(`INSERT INTO launcher.secret VALUES ('auth', $1) ON CONFLICT DO NOTHING`, [
    randomBytes(32).toString('base64url'),
  ]);
  const { rows } = await client.query(`SELECT value FROM launcher.secret WHERE name = 'auth'`);
  process.env.AUTH_SECRET = rows[0].value;
}
