import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { log } from '@/lib/server/platform/log';
import { clusterUrl, createCluster, runningServer, startCluster, stopCluster } from './cluster';
import { connect, createDatabase } from './connection';
import { locateInstallation, type Installation } from './installation';

export const EMBEDDED_NAME = 'sadzobnik';
/** Every process that uses the server shares this advisory lock, and the last to leave stops the server. */
const IN_USE = 7_201_001;
const PAUSE_MS = 1000;
const TRIES = 5;

export interface EmbeddedDatabase {
  url: string;
  installation: Installation;
  close(): Promise<void>;
}

/** Starts the server, or joins one that is running or was left by a killed parent. */
async function join(installation: Installation, wantedPort?: number): Promise<pg.Client> {
  for (let tried = 1; ; tried++) {
    try {
      const client = await connect(clusterUrl(installation, await startCluster(installation, wantedPort)));
      await client.query('SELECT pg_advisory_lock_shared($1)', [IN_USE]);
      return client;
    } catch (error) {
      // The server may be on its way up or down, or the children of a killed one may still be leaving.
      if (tried === TRIES) throw error;
      await sleep(PAUSE_MS);
    }
  }
}

/** The PostgreSQL of a data folder. If it dies, it is started again on the same port. */
export async function openEmbeddedDatabase(dataDir: string, { durable = true } = {}): Promise<EmbeddedDatabase> {
  const installation = locateInstallation(dataDir);
  await createCluster(installation, durable);
  let client = await join(installation);
  let closing = false;
  let reviving: Promise<void> | undefined;

  async function revive(): Promise<void> {
    while (!closing) {
      log.warn('The embedded database has stopped; starting it again');
      try {
        await sleep(PAUSE_MS);
        client = await join(installation, client.port);
        return watch();
      } catch (err) {
        log.error({ err }, 'The embedded database did not start');
      }
    }
  }
  function watch(): void {
    client.once('end', () => (reviving = revive()));
  }
  watch();

  return {
    url: await createDatabase(clusterUrl(installation, client.port), EMBEDDED_NAME),
    installation,
    async close() {
      closing = true;
      await reviving;
      const last = await client
        .query('SELECT pg_advisory_unlock_shared($1), pg_try_advisory_lock($1) AS last', [IN_USE])
        .then(({ rows }) => rows[0].last === true)
        .catch(() => true);
      if (last) await stopCluster(installation);
      await client.end();
    },
  };
}

/** An empty PostgreSQL that is deleted when it is closed. Only a benchmark needs it to be durable. */
export async function openScratchDatabase({ durable = false } = {}): Promise<EmbeddedDatabase> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sadzobnik-'));
  fs.chmodSync(folder, 0o711);
  const database = await openEmbeddedDatabase(folder, { durable });
  function discard(): void {
    process.off('exit', discard);
    const server = runningServer(database.installation);
    if (server) process.kill(server.pid, 'SIGQUIT');
    for (const used of [database.installation.home, folder])
      fs.rmSync(used, { recursive: true, force: true, maxRetries: 5 });
  }
  // An interrupted test run exits without closing anything.
  process.on('exit', discard);
  return { ...database, close: () => database.close().then(discard) };
}
