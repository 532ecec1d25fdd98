import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { db } from '@/lib/server/platform/db';
import { enqueue } from '@/lib/server/platform/jobs/enqueue';
import { handle } from '@/lib/server/platform/jobs/job';
import { installQueues } from '@/lib/server/platform/jobs/worker';
import { settings } from '@/lib/server/platform/settings';
import { launch, runToEnd } from '@/test/command';
import { contentsOf } from '@/test/contents';
import { freshDatabase } from '@/test/databases';
import { emptyTables, fillDatabase } from '@/test/releases/fill';
import { removeDataFolder, scratchFolder } from '@/test/scratch-folder';
import { databaseAt, withConnection } from '../database/connection';
import { openEmbeddedDatabase } from '../database/embedded';
import { readMigrations } from '../database/migrations';
import { checkBackup, restoreBackup } from './restore-backup';
import { writeBackup } from './write-backup';

const source = settings().databaseUrl;
const folder = scratchFolder();
const file = path.join(folder, 'backup.jsonl.gz');
const query = (url: string, sql: string) => withConnection(url, async (client) => (await client.query(sql)).rows);

beforeAll(async () => {
  await fillDatabase();
  const waiting = { name: 'waiting', data: z.object({ text: z.string() }) };
  await installQueues([handle(waiting, async () => undefined)]);
  await enqueue(db, waiting, { text: 'ľ\n"\\N\t\u2028' });
  await db.organisation.create({ data: { name: 'Riadok\r\n["NULL"] \\. \u2028\u2029\u0085\v\f\x1a\ufeff 😀' } });
  // Longer than the pieces that a file is read in, which then end inside a character.
  await enqueue(db, waiting, { text: 'ľ€😀'.repeat(20_000) });
  await runToEnd('backup', { DATABASE_URL: source }, [file]);
});
afterAll(() => removeDataFolder(folder));

test('a backup goes into the embedded database, and from there to an external one with no superuser', async () => {
  const original = await contentsOf(source);
  expect(emptyTables(original), 'tables that fillDatabase leaves empty').toEqual([]);
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);

  const embedded = await openEmbeddedDatabase(folder, { durable: false });
  const second = path.join(folder, 'second.jsonl.gz');
  try {
    await query(embedded.url, 'CREATE TABLE older (id int)');
    const refused = launch('restore', { DATA_DIR: folder }, [file]);
    expect([await refused.exitCode, refused.output()]).toEqual([1, expect.stringContaining('Add --replace')]);
    await runToEnd('restore', { DATA_DIR: folder }, [file, '--replace']);
    expect(await contentsOf(embedded.url)).toEqual(original);
    await runToEnd('backup', { DATA_DIR: folder }, [second]);
  } finally {
    await embedded.close();
  }

  await query(source, `CREATE ROLE plain LOGIN PASSWORD 'plain'`);
  await query(source, 'CREATE DATABASE external OWNER plain');
  const external = Object.assign(new URL(databaseAt(source, 'external')), {
    username: 'plain',
    password: 'plain',
  }).href;
  await runToEnd('restore', { DATABASE_URL: external }, [second]);
  expect(await contentsOf(external)).toEqual(original);
  await expect(query(external, 'DELETE FROM "DecisionVersion"')).rejects.toThrow('immutable');
}, 180_000);

test('refuses a file that is cut short, lacks a row, is something else or is missing', async () => {
  const whole = fs.readFileSync(file);
  const lacksRow = gzipSync(String(gunzipSync(whole)).replace(/^\[.*\n/m, ''));
  const broken = path.join(folder, 'broken');
  await expect(checkBackup(broken)).rejects.toThrow('There is no file');
  for (const bytes of [whole.subarray(0, whole.length - 4), lacksRow, 'text', '', gzipSync('{}')]) {
    fs.writeFileSync(broken, bytes);
    await expect(checkBackup(broken)).rejects.toThrow('damaged or is not a backup');
  }
});

test('refuses a backup from a newer version', async () => {
  await expect(checkBackup(file, readMigrations().slice(0, -1))).rejects.toThrow('newer version');
});

test('overwrites neither a database nor a file', async () => {
  const backup = await checkBackup(file);
  const used = await freshDatabase('seeded');
  await expect(withConnection(used, (client) => restoreBackup(client, backup))).rejects.toThrow('not empty');
  await expect(withConnection(used, (client) => writeBackup(client, file))).rejects.toThrow('exists already');
});

test('leaves no backup that does not read back', async () => {
  const spoilt = path.join(folder, 'spoilt.jsonl.gz');
  const { createWriteStream } = fs;
  // A disk that loses the end of the file, and says nothing.
  const disk = vi
    .spyOn(fs, 'createWriteStream')
    .mockImplementation((name, options) =>
      createWriteStream(name, options).on('finish', () => fs.truncateSync(name, fs.statSync(name).size - 4)),
    );
  onTestFinished(() => disk.mockRestore());
  await expect(withConnection(source, (client) => writeBackup(client, spoilt))).rejects.toThrow('could not be written');
  expect(fs.readdirSync(folder).filter((name) => name.startsWith('spoilt'))).toEqual([]);
});
