// The memory that streaming 10,000 bills takes, as one PDF and as a ZIP. Other sizes: DELIVERY_BILLS=1000
import { openScratchDatabase } from '@/scripts/database/embedded';
import { prepareDatabase } from '@/scripts/launch/database';
import { target } from './target';

const BILLS = Number(process.env.DELIVERY_BILLS ?? 10_000);
const MONTH = '2025-03';

const database = await openScratchDatabase();
try {
  process.env.DATABASE_URL = database.url;
  await prepareDatabase();
  const { db } = await import('@/lib/server/platform/db');
  const { handOverBills } = await import('@/lib/server/billing/delivery/hand-over');
  const { runNow } = await import('@/lib/server/billing/start-run');
  const { copyPoint, putSteady } = await import('@/test/bills');
  const { makeWorld } = await import('@/test/factories');

  const { staff, networkPointId } = await makeWorld();
  await putSteady(networkPointId, MONTH, 2);
  await copyPoint(networkPointId, BILLS - 1);
  await db.$executeRaw`ANALYZE`;
  const { id: run } = await runNow(staff, { period: MONTH });

  for (const kind of ['print', 'zip'] as const) {
    const cpu = process.cpuUsage();
    const reader = (await handOverBills(staff, { run }, kind, 'sk')).body.getReader();
    let bytes = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) bytes += chunk.value.length;
    const handed = await db.billHandover.count({ where: { kind } });
    if (handed !== BILLS) throw new Error(`${handed} of ${BILLS} bills were handed over`);
    const { user, system } = process.cpuUsage(cpu);
    console.log(
      `${kind}: ${(bytes / 2 ** 20).toFixed(0)} MB, ${((user + system) / 1000 / BILLS).toFixed(1)} ms of CPU a bill`,
    );
    target(`peak memory after ${kind}, MB`, process.resourceUsage().maxRSS / 1024, { atMost: 1024 });
  }
  await db.$disconnect();
} finally {
  await database.close();
}
