import { announce } from '@/lib/server/platform/log';
import { settings } from '@/lib/server/platform/settings';
import { withConnection } from '../database/connection';
import { openEmbeddedDatabase } from '../database/embedded';
import { migrate } from '../database/migrations';
import { loadSecret } from '../database/secret';
import { mendShiftedInstants } from '../database/shifted-instants';
import { closedOnExit } from './lifetime';

export const isEmbedded = (): boolean => !process.env.DATABASE_URL?.trim();

/** Sets DATABASE_URL to the embedded database, started for the life of this process, unless it names another. */
export async function openDatabase(): Promise<string> {
  if (!isEmbedded()) return settings().databaseUrl;
  const { dataDir } = settings();
  const { url, installation } = await closedOnExit(openEmbeddedDatabase(dataDir), (database) => database.close());
  if (!installation.home.startsWith(dataDir))
    announce(`The database is kept in ${installation.home}, because only root can reach ${dataDir}.`);
  return (process.env.DATABASE_URL = url);
}

/** Migrates and seeds the database at DATABASE_URL. Application code is loaded only now that its settings are whole. */
export function prepareDatabase(): Promise<{ firstAdministratorLink?: string }> {
  return withConnection(settings().databaseUrl, async (client) => {
    await migrate(client);
    await mendShiftedInstants(client);
    await loadSecret(client);
    const { installQueues } = await import('@/lib/server/platform/jobs/worker');
    const { handlers } = await import('@/lib/server/wiring/job-handlers');
    await installQueues(handlers);
    const { prepareApplication } = await import('@/lib/server/wiring/prepare');
    return prepareApplication();
  });
}
