import { afterEach, beforeAll, expect, it } from 'vitest';
import { copyPoint, putSteady } from '@/test/bills';
import { launch, type Command } from '@/test/command';
import { makeWorld } from '@/test/factories';
import { db } from '../platform/db';
import { installQueues } from '../platform/jobs/worker';
import { billBatch, billBatchHandler, billBatchJob } from './bill-batch';
import { startRun } from './start-run';

const POINTS = 250;
const PATIENCE = { timeout: 120_000, interval: 100 };
const workers: Command[] = [];

// A killed worker's job comes back when it expires, which need not take its usual half minute here.
beforeAll(() => installQueues([{ ...billBatchHandler, kind: { ...billBatchJob, queue: { expireInSeconds: 8 } } }]));
afterEach(() => Promise.all(workers.splice(0).map((worker) => worker.stop('SIGKILL'))));

async function startWorker(): Promise<Command> {
  const worker = launch('test/worker.ts', { DATABASE_URL: process.env.DATABASE_URL });
  workers.push(worker);
  await expect.poll(worker.output, PATIENCE).toContain('working');
  return worker;
}

async function makeNetwork() {
  const world = await makeWorld();
  await putSteady(world.networkPointId, '2025-03', 2);
  await copyPoint(world.networkPointId, POINTS - 1);
  return world;
}

const finished = (operatorId) =>
  expect.poll(() => db.billRun.count({ where: { operatorId, finishedAt: null } }), PATIENCE).toBe(0);

async function expectEachBilledOnce({ operatorId, customer }) {
  const bills = await db.bill.findMany({ where: { operatorId }, orderBy: { number: 'asc' }, omit: { document: true } });
  expect(bills.map(({ number }) => Number(number.slice(4)))).toEqual(Array.from({ length: POINTS }, (_, n) => n + 1));
  expect(new Set(bills.map(({ pointId }) => pointId)).size).toBe(POINTS);
  expect(await db.billCounter.findMany({ where: { operatorId } })).toMatchObject([{ last: POINTS }]);
  expect(await db.billRunItem.count({ where: { run: { operatorId }, status: 'billed' } })).toBe(POINTS);
  const mails = await db.$queryRaw`SELECT FROM pgboss.job WHERE name = 'mail' AND data ->> 'to' = ${customer.email}`;
  expect(mails).toHaveLength(1);
}

/** Runs `work` while a transaction of the test's holds what `hold` locks. */
function holding(hold, work) {
  return db.$transaction(async (tx) => (await hold(tx), work()), PATIENCE);
}

const waiting = (count) =>
  expect
    .poll(
      () => db.$queryRaw`SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
      PATIENCE,
    )
    .toHaveLength(count);

it('two runs of one month, and a repeated job, bill each point once', async () => {
  const world = await makeNetwork();
  const runs = [await startRun(world.staff, { period: '2025-03' }), await startRun(world.staff, { period: '2025-03' })];
  const jobs = [...runs, runs[0]].flatMap(({ id, batches }) =>
    Array.from({ length: batches }, (_, batch) => ({ runId: id, batch })),
  );
  await Promise.all(jobs.map(billBatch));
  await finished(world.operatorId);
  await expectEachBilledOnce(world);
  expect(await db.billRunItem.count({ where: { run: { operatorId: world.operatorId }, status: 'unchanged' } })).toBe(
    POINTS,
  );
}, 180_000);

it('two worker processes at once bill each point once', async () => {
  const world = await makeNetwork();
  const { operatorId, staff } = world;
  // Both workers are let go together, each with a batch in hand.
  await holding(
    (tx) => tx.$executeRaw`LOCK TABLE "Point" IN EXCLUSIVE MODE`,
    async () => {
      await Promise.all([startRun(staff, { period: '2025-03' }), startRun(staff, { period: '2025-03' })]);
      await Promise.all([startWorker(), startWorker()]);
      await waiting(2);
    },
  );
  await finished(operatorId);
  await expectEachBilledOnce(world);
}, 180_000);

it('a worker killed with numbers taken and bills written loses nothing and repeats nothing', async () => {
  const world = await makeNetwork();
  const { id: runId } = await startRun(world.staff, { period: '2025-03' });
  await billBatch({ runId, batch: 0 });
  // Recording the outcome is a batch's last step, so the worker stops there with its bills not yet committed.
  await holding(
    (tx) => tx.$executeRaw`SELECT FROM "BillRun" WHERE "id" = ${runId} FOR NO KEY UPDATE`,
    async () => {
      const doomed = await startWorker();
      await waiting(1);
      const writing = await db.$queryRaw`
        SELECT FROM pg_locks WHERE relation = '"Bill"'::regclass AND mode = 'RowExclusiveLock'
          AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
      expect(writing).toHaveLength(1);
      await doomed.stop('SIGKILL');
      expect(doomed.process.signalCode).toBe('SIGKILL');
    },
  );
  expect(await db.bill.count({ where: { runId } })).toBe(100);

  await startWorker();
  await finished(world.operatorId);
  await expectEachBilledOnce(world);
}, 180_000);
