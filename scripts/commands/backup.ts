import path from 'node:path';
import { settings } from '@/lib/server/platform/settings';
import { writeBackup } from '../backup/write-backup';
import { withConnection } from '../database/connection';
import { timeStamp } from '../database/migrations';
import { openDatabase } from '../launch/database';
import { runOnce } from '../launch/lifetime';

await runOnce(async () => {
  const file = process.argv[2] ?? path.join(settings().dataDir, 'backups', `sadzobnik-${timeStamp()}.jsonl.gz`);
  const { tables, rows } = await withConnection(await openDatabase(), (client) => writeBackup(client, file));
  console.log(`Wrote ${rows} rows of ${tables} tables to ${file}`);
});
