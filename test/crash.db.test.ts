import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { db } from '@/lib/server/platform/db';
import { deriveDraft } from '@/lib/server/decisions/create-draft';
import { loadReadings } from '@/lib/server/points/load-readings';
import { runningServer } from '@/scripts/database/cluster';
import { connect } from '@/scripts/database/connection';
import { openScratchDatabase, type EmbeddedDatabase } from '@/scripts/database/embedded';
import { putSteady } from './bills';
import { callAction, startServer, type RunningServer } from './command';
import { contentsOf } from './contents';
import { review } from './decisions';
import { cookieOf, makeWorld } from './factories';
import { day } from './meter-files';

const PATIENCE = { timeout: 60_000, interval: 50 };
const AUDIT_LOCK = 'LOCK TABLE "AuditEntry" IN SHARE MODE';
let database: EmbeddedDatabase;
let server: RunningServer;
let serial = 9000;

const start = async () =>
  (server = await startServer({ DATABASE_URL: database.url, AUTH_SECRET: process.env.AUTH_SECRET }));

// It has a PostgreSQL of its own to kill, which is started again as the embedded one is.
beforeAll(async () => {
  database = await openScratchDatabase({ durable: true });
  process.env.DATABASE_URL = database.url;
  await start();
}, 600_000);
afterAll(async () => {
  await server?.stop();
  await db.$disconnect();
  await database?.close();
});

/** A tenant with a file to upload, a draft to publish and a month to bill. Each gives whether it was acknowledged. */
async function makeWork() {
  const world = await makeWorld();
  const { staff, customer, operatorId, privatePointId } = world;
  const number = `${++serial}/2030/E`;
  const { id } = await deriveDraft(staff, { id: world.versionId, as: 'amendment' });
  const draft = await review(staff, id, { number, issuedOn: '2029-12-15', validFrom: '2030-01-01' });
  await putSteady(world.networkPointId, '2025-03', 2);

  const act = async (page: string, name: string, input: unknown) =>
    (await (await callAction(server.url + page, name, [input], cookieOf(staff))).text()).includes('"ok":true');
  const publish = () => act(`/operator/decisions/${id}`, 'publishDraftAction', draft);
  const bill = () => act('/operator/runs', 'startRunAction', { period: '2025-03' });
  async function upload() {
    const body = new FormData();
    body.set('file', new File([day('Čas;Odber [kW]', '2')], 'day.csv'));
    const url = `${server.url}/api/account/points/${privatePointId}/uploads`;
    return (await fetch(url, { method: 'POST', headers: { cookie: cookieOf(customer) }, body })).ok;
  }

  async function expectBilledOnce() {
    const unfinished = () => db.billRun.count({ where: { operatorId, finishedAt: null } });
    await expect.poll(unfinished, PATIENCE).toBe(0);
    const bills = await db.bill.findMany({ where: { operatorId } });
    // 0198/2021/E, A.III.a: 16.52 for the breaker, and 36.39 + 10.76 for 1,486 kWh.
    expect(bills.map((row) => [row.number.slice(4), row.net.toFixed(2)])).toEqual([['000001', '63.67']]);
  }
  async function expectDoneOnce() {
    await expectBilledOnce();
    expect((await loadReadings(db, privatePointId)).profile.channels.offtake).toEqual(new Float64Array(96).fill(2e6));
    expect(await db.publication.findUnique({ where: { number }, select: { version: true } })).toMatchObject({
      version: { status: 'published', version: 1 },
    });
  }
  const sendAll = () => Promise.all([upload, publish, bill].map((send) => send().catch(() => false)));
  return { operatorId, bill, sendAll, expectBilledOnce, expectDoneOnce };
}

/** Takes a lock, and keeps it until the returned function is called or the test ends. */
async function hold(sql: string): Promise<() => Promise<void>> {
  const client = await connect(database.url);
  await client.query(`BEGIN; ${sql}`);
  onTestFinished(() => client.end());
  return () => client.end();
}

/** The processes of transactions that have written something and now wait for a lock. */
async function halfDone(): Promise<number[]> {
  const rows = await db.$queryRaw<{ pid: number }[]>`
    SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND backend_xid IS NOT NULL`;
  return rows.map(({ pid }) => pid);
}

/** Every row, and every job that was queued. Rate limits are unlogged, so a crash resets them. */
async function committed() {
  const tables = Object.entries(await contentsOf(database.url)).filter(([name]) => /^public\.(?!"RateL)/.test(name));
  const jobs = await db.$queryRaw`SELECT id FROM pgboss.job WHERE name IN ('mail', 'bill-batch') ORDER BY id`;
  return { ...Object.fromEntries(tables), jobs };
}

async function acknowledgedWork() {
  const work = await makeWork();
  expect(await work.sendAll()).toEqual([true, true, true]);
  await work.expectDoneOnce();
  return work;
}

// The audit entry is the last write of an upload, a publication and the start of a run, so its lock stops all three there.

test('kill -9 of the application keeps what it acknowledged, and nothing of what it was doing', async () => {
  const [earlier, work] = [await acknowledgedWork(), await makeWork()];
  const before = await committed();
  const release = await hold(AUDIT_LOCK);
  const answers = work.sendAll();
  await expect.poll(halfDone, PATIENCE).toHaveLength(3);

  await server.stop('SIGKILL');
  await release();
  expect(await answers).toEqual([false, false, false]);
  await start();
  expect(await committed()).toEqual(before);

  await earlier.expectDoneOnce();
  expect(await work.sendAll()).toEqual([true, true, true]);
  await work.expectDoneOnce();
}, 180_000);

test('so does kill -9 of the database, and a run that it cut short ends by itself', async () => {
  const [earlier, work, running] = [await acknowledgedWork(), await makeWork(), await makeWork()];
  // A batch locks its run's row once its bills, numbers and mail are written. That row must exist to be held.
  const releaseBills = await hold('LOCK TABLE "Bill" IN SHARE MODE');
  expect(await running.bill()).toBe(true);
  await hold(`SELECT FROM "BillRun" WHERE "operatorId" = '${running.operatorId}' FOR NO KEY UPDATE`);
  await releaseBills();
  const before = await committed();
  await hold(AUDIT_LOCK);
  const answers = work.sendAll();
  await expect.poll(halfDone, PATIENCE).toHaveLength(4);

  // The waiting processes die first, so that none is let through as the lock's holder leaves. Their parent is
  // paused meanwhile, or it would end the rest itself after the first.
  const [waiting, parent] = [await halfDone(), runningServer(database.installation).pid];
  process.kill(parent, 'SIGSTOP');
  for (const pid of [...waiting, parent]) process.kill(pid, 'SIGKILL');
  expect(await answers).toEqual([false, false, false]);
  await expect.poll(async () => (await fetch(`${server.url}/api/health`)).status, PATIENCE).toBe(200);
  expect(await committed()).toEqual(before);

  // Spares the test the half minute after which an unanswered job counts as lost.
  await db.$executeRaw`UPDATE pgboss.job SET started_on = started_on - expire_in WHERE state = 'active'`;
  await earlier.expectDoneOnce();
  expect(await work.sendAll()).toEqual([true, true, true]);
  await work.expectDoneOnce();
  await running.expectBilledOnce();
}, 180_000);
