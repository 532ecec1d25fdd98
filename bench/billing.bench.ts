// A month's bill run for 1,000 and for 10,000 quarter-hour-metered points, through the job queue with one worker.
// Other sizes: BILLING_POINTS=2000 npm run bench -- billing
import { setTimeout as sleep } from 'node:timers/promises';
import { monthRange } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import { SAMPLE_NAMES, sampleProfile, type SampleName } from '@/lib/readings/samples';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { prepareDatabase } from '@/scripts/launch/database';
import { target } from './target';

const POINTS = Number(process.env.BILLING_POINTS ?? 10_000);
const MONTH = '2025-03';
const LINKED_SHARE = 0.1;
const TERMS: Record<SampleName, Omit<Contract, 'from'>> = {
  shop: { rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x25' } },
  workshop: { rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x32' } },
  plant: { rate: 'X2', point: { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '400', type: '12m' } } },
};
const LEVIES = {
  tss: [{ value: '6.2976' }],
  tps: [{ upToMwh: '1000', value: '15.9' }, { value: '11.9' }],
  'nuclear-fund': [{ value: '3.27' }],
};

const database = await openScratchDatabase({ durable: true });
try {
  process.env.DATABASE_URL = database.url;
  await prepareDatabase();
  const { db } = await import('@/lib/server/platform/db');
  const { billBatchHandler } = await import('@/lib/server/billing/bill-batch');
  const { startRun } = await import('@/lib/server/billing/start-run');
  const { startWorker } = await import('@/lib/server/platform/jobs/worker');
  const { copyPoint, putReadings } = await import('@/test/bills');
  const { makeMember, makeNetworkPoint, makeOperator, makePrivatePoint } = await import('@/test/factories');

  /** A third each of shops, workshops and plants with reactive channels; a tenth have an account to be mailed. */
  const makeNetwork = async (points: number): ReturnType<typeof makeOperator> => {
    const operator = await makeOperator();
    const { operatorId } = operator;
    await db.levy.deleteMany({ where: { operatorId, kind: { in: Object.keys(LEVIES) } } });
    for (const [kind, bands] of Object.entries(LEVIES))
      await db.levy.create({
        data: { operatorId, kind, bands, from: '2025-01-01', to: '2025-12-31', source: 'Invented', secondary: false },
      });
    for (const [index, name] of SAMPLE_NAMES.entries()) {
      const contracts = [{ from: '2025-01-01', ...TERMS[name] }];
      const { networkPointId } = await makeNetworkPoint(operatorId, { contracts });
      const year = sampleProfile(name);
      await putReadings(networkPointId, { profile: sliceProfile(year, spanOf(year, monthRange(MONTH))) });
      await copyPoint(networkPointId, Math.floor((points + index) / SAMPLE_NAMES.length) - 1);
    }
    const linked = await db.networkPoint.findMany({
      where: { operatorId },
      take: points * LINKED_SHARE,
      orderBy: { id: 'asc' },
    });
    for (const { id, eic } of linked)
      await makePrivatePoint((await makeMember()).organisationId, operatorId, {
        networkPointId: id,
        eic: eic ?? undefined,
      });
    await db.$executeRaw`ANALYZE`;
    return operator;
  };

  const timeRun = async (points: number): Promise<number> => {
    const { staff } = await makeNetwork(points);
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const { id } = await startRun(staff, { period: MONTH });
    const worker = await startWorker([billBatchHandler]);
    while (!(await db.billRun.findUniqueOrThrow({ where: { id } })).finishedAt) await sleep(50);
    const seconds = (performance.now() - start) / 1000;
    const { user, system } = process.cpuUsage(cpu);
    await worker.stop();
    const bills = await db.bill.count({ where: { runId: id } });
    if (bills !== points) throw new Error(`${bills} bills for ${points} points`);
    const each = ((user + system) / 1000 / bills).toFixed(2);
    console.log(`${bills} bills in ${seconds.toFixed(1)} s, ${each} ms of this process's CPU each`);
    return seconds;
  };

  // The first run also compiles the code, which would flatter the ratio.
  await timeRun(300);
  const [small, large] = [await timeRun(POINTS / 10), await timeRun(POINTS)];
  target(`bills a second for ${POINTS} points`, POINTS / large, { atLeast: 200 });
  target('peak memory of the process, MB', process.resourceUsage().maxRSS / 1024, { atMost: 1024 });
  target(`time for ${POINTS} points over that for ${POINTS / 10}`, large / small, { atMost: 12 });
  await db.$disconnect();
} finally {
  await database.close();
}
