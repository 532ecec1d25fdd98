import { openScratchDatabase } from '@/scripts/database/embedded';
import { startServer, type RunningServer } from '@/test/command';

/** Runs `measure` against a production server that is started for it, on loopback and a scratch database. */
export async function withServer(measure: (server: RunningServer) => Promise<void>): Promise<void> {
  const database = await openScratchDatabase({ durable: true });
  try {
    const server = await startServer({ DATABASE_URL: database.url });
    await measure(server).finally(() => server.stop());
  } finally {
    await database.close();
  }
}
