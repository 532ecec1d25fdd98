// Writes the database fixture of the version in package.json, in place of an earlier one of that version.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { SetupError } from '@/lib/server/platform/settings';
import manifest from '@/package.json';
import { writeBackup } from '@/scripts/backup/write-backup';
import { withConnection } from '@/scripts/database/connection';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { prepareDatabase } from '@/scripts/launch/database';
import { closedOnExit, runOnce } from '@/scripts/launch/lifetime';
import { contentsOf } from '../contents';
import { NO_SETTINGS } from '../environment';

await runOnce(async () => {
  const { url } = await closedOnExit(openScratchDatabase(), (database) => database.close());
  // A configured secret stays out of the database, and so out of the fixture.
  Object.assign(process.env, NO_SETTINGS, { DATABASE_URL: url, AUTH_SECRET: randomBytes(32).toString('hex') });
  await prepareDatabase();
  const { emptyTables, fillDatabase } = await import('./fill');
  await fillDatabase();
  const empty = emptyTables(await contentsOf(url));
  if (empty.length > 0) throw new SetupError(`Give these tables rows in test/releases/fill.ts: ${empty.join(', ')}.`);

  const file = path.join(import.meta.dirname, `${manifest.version}.jsonl.gz`);
  fs.rmSync(file, { force: true });
  const { tables, rows } = await withConnection(url, (client) => writeBackup(client, file));
  console.log(`Wrote ${rows} rows of ${tables} tables to ${file}`);
});
