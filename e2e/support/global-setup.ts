import fs from 'node:fs';
import path from 'node:path';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { startServer } from '@/test/command';

/** Starts the production build on a scratch database, unless E2E_URL names a running `npm run dev`. */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.E2E_URL) return undefined;
  const logFile = path.resolve('test-results/server.log');
  fs.mkdirSync(path.dirname(logFile), { recursive: true });
  fs.writeFileSync(logFile, '');
  const database = await openScratchDatabase();
  try {
    const server = await startServer({ DATABASE_URL: database.url, LOG_FILE: logFile });
    Object.assign(process.env, { E2E_URL: server.url, E2E_LOG: logFile, E2E_DATABASE_URL: database.url });
    return async () => {
      await server.stop();
      await database.close();
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}
