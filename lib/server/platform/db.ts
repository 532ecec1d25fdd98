import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient, type Prisma } from '@/generated/prisma/client';
import { QueueingClient, setUpSession } from './connection';
import { settings } from './settings';

/** A transaction, or the client itself where a single statement will do. */
export type Tx = Prisma.TransactionClient;

/** The longest timer there is: the database has the limits, see `connection.ts`. */
const NEVER_MS = 2 ** 31 - 1;

function createClient(): PrismaClient {
  const adapter = new PrismaPg({
    // Read at the first query: the build loads this module with no database.
    get connectionString() {
      return settings().databaseUrl;
    },
    max: 15,
    // One connection outlasts a quiet hour, and probes keep a firewall from forgetting it.
    min: 1,
    keepAlive: true,
    keepAliveInitialDelayMillis: 60_000,
    connectionTimeoutMillis: 10_000,
    allowExitOnIdle: true,
    Client: QueueingClient,
    onConnect: setUpSession,
  });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 10_000, timeout: NEVER_MS } });
}

/** The launcher and each of Next's bundles load their own copy of this module, and share one pool. */
const shared = globalThis as { sadzobnikDatabase?: PrismaClient };
export const db: PrismaClient = (shared.sadzobnikDatabase ??= createClient());

/** Makes every other transaction that asks for `key`, on any instance, wait until this one ends. */
export async function lock(tx: Tx, key: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
}

/** For a JSON column. Prisma refuses `undefined` at any depth, and its types refuse interfaces. */
export function toJson(value: object): Prisma.InputJsonObject {
  return JSON.parse(JSON.stringify(value)) as Prisma.InputJsonObject;
}
