import { expect, it, onTestFinished } from 'vitest';
import { copyPoint, putSteady } from '@/test/bills';
import { makeWorld } from '@/test/factories';
import { db } from '../platform/db';
import { installQueues, startWorker } from '../platform/jobs/worker';
import { prepareApplication } from '../wiring/prepare';
import { billBatchHandler, billBatchJob } from './bill-batch';
import { findRunPoints, loadRun } from './load-run';
import { runNow, startRun } from './start-run';

async function makeNetwork() {
  const world = await makeWorld();
  await putSteady(world.networkPointId, '2025-03', 2);
  await copyPoint(world.networkPointId, 2);
  return world;
}

const reasonsOf = async (staff, runId) =>
  (await findRunPoints(staff, { runId, status: 'blocked', locale: 'en' })).map(({ blocked }) => blocked[0].reasons[0]);

it('a bill that cannot be stored blocks its own point, and the others get numbers without a gap', async () => {
  const { staff, operatorId, networkPointId } = await makeNetwork();
  await db.$executeRawUnsafe(`ALTER TABLE "Bill" ADD CHECK ("pointId" <> '${networkPointId}')`);
  const { id } = await runNow(staff, { period: '2025-03' });
  expect(await loadRun(staff, id)).toMatchObject({ finishedAt: expect.any(Date), points: { billed: 2, blocked: 1 } });
  expect(await reasonsOf(staff, id)).toEqual([expect.stringContaining('a fault in the application')]);
  const bills = await db.bill.findMany({ where: { operatorId }, orderBy: { number: 'asc' } });
  expect(bills.map(({ number }) => Number(number.slice(4)))).toEqual([1, 2]);
});

it('a job that uses up its retries ends its run, and staff see which points are left', async () => {
  const { staff } = await makeNetwork();
  const failing = {
    ...billBatchHandler,
    kind: { ...billBatchJob, queue: { retryLimit: 1, retryDelay: 0, retryBackoff: false } },
    run: () => Promise.reject(new Error('Meant to fail')),
  };
  await installQueues([failing]);
  const { id } = await startRun(staff, { period: '2025-03' });
  const worker = await startWorker([failing]);
  onTestFinished(() => worker.stop());
  await expect.poll(async () => (await loadRun(staff, id)).finishedAt, { timeout: 40_000 }).not.toBeNull();
  expect(await reasonsOf(staff, id)).toEqual(Array(3).fill(expect.stringContaining('was given up')));
});

it('a start ends a run whose job is gone, and leaves one that only waits', async () => {
  const { staff } = await makeNetwork();
  const [lost, waiting] = [await startRun(staff, { period: '2025-03' }), await startRun(staff, { period: '2025-03' })];
  await db.$executeRaw`DELETE FROM pgboss.job WHERE data ->> 'runId' = ${lost.id}`;
  await prepareApplication();
  expect(await loadRun(staff, lost.id)).toMatchObject({ finishedAt: expect.any(Date), points: { blocked: 3 } });
  expect(await loadRun(staff, waiting.id)).toMatchObject({ finishedAt: null });
});
