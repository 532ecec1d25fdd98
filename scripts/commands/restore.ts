import { SetupError } from '@/lib/server/platform/settings';
import { listTables } from '../backup/catalog';
import { checkBackup, restoreBackup, type CheckedBackup } from '../backup/restore-backup';
import { createDatabase, databaseAt, withConnection } from '../database/connection';
import { EMBEDDED_NAME } from '../database/embedded';
import { isEmbedded, openDatabase } from '../launch/database';
import { runOnce } from '../launch/lifetime';

const DRAFT = 'restoring';
const REPLACED = 'replaced';
const args = process.argv.slice(2);
const [file, ...others] = args.filter((arg) => arg !== '--replace');

/** Restores beside the present database and swaps the two at the end, so a failure leaves everything as it was. */
async function restoreEmbedded(url: string, backup: CheckedBackup): Promise<void> {
  const hasData = (await withConnection(url, listTables)).length > 0;
  if (hasData && !args.includes('--replace'))
    throw new SetupError('The database has data. Add --replace to put the backup in its place.');
  await withConnection(databaseAt(url, 'postgres'), async (server) => {
    // The job worker of a running server always holds a connection.
    const { rowCount } = await server.query(`SELECT FROM pg_stat_activity WHERE application_name = 'pgboss'`);
    if (rowCount) throw new SetupError('Sadzobník is running on this database. Stop it first.');
    await server.query(`DROP DATABASE IF EXISTS ${DRAFT}`);
    await withConnection(await createDatabase(url, DRAFT), (client) => restoreBackup(client, backup));
    await server.query(`DROP DATABASE IF EXISTS ${REPLACED}`);
    await server.query(
      `ALTER DATABASE ${EMBEDDED_NAME} RENAME TO ${REPLACED}; ALTER DATABASE ${DRAFT} RENAME TO ${EMBEDDED_NAME}`,
    );
    await server.query(`DROP DATABASE ${REPLACED}`);
  });
}

await runOnce(async () => {
  if (!file || others.length > 0) throw new SetupError('Usage: npm run restore -- FILE [--replace]');
  const backup = await checkBackup(file);
  if (isEmbedded()) await restoreEmbedded(await openDatabase(), backup);
  else await withConnection(await openDatabase(), (client) => restoreBackup(client, backup));
  console.log(`Restored the backup taken at ${backup.takenAt}.`);
});
