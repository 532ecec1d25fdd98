import { SAMPLE_NAMES, sampleProfile } from '@/lib/readings/samples';
import { openScratchDatabase } from '@/scripts/database/embedded';
import { prepareDatabase } from '@/scripts/launch/database';
import { median } from './median';
import { target } from './target';

const POINTS = 100;
const ROUNDS = 15;

const database = await openScratchDatabase({ durable: true });
try {
  process.env.DATABASE_URL = database.url;
  await prepareDatabase();
  const { db } = await import('@/lib/server/platform/db');
  const { storeReadings } = await import('@/lib/server/points/store-readings');
  const { loadPortfolio } = await import('@/lib/server/account/load-portfolio');
  const { POINTS: TERMS } = await import('@/scripts/demo/cast');
  const { makeMember, makeOperator, makePrivatePoint } = await import('@/test/factories');

  const [{ operatorId }, member] = [await makeOperator(), await makeMember()];
  const samples = SAMPLE_NAMES.map((name) => ({ ...TERMS[name], profile: sampleProfile(name) }));
  for (let count = 0; count < POINTS;)
    for (const { rate, point, profile } of samples.slice(0, POINTS - count)) {
      const contracts = [{ from: '2025-01-01', rate, point }];
      const pointId = await makePrivatePoint(member.organisationId, operatorId, { contracts });
      await storeReadings(db, { pointId, name: String(count++), data: { profile }, uploadedById: null });
    }

  const load = async (): Promise<{ ms: number; pending: boolean }> => {
    const started = performance.now();
    const points = await loadPortfolio(member);
    return { ms: performance.now() - started, pending: points.some(({ pending }) => pending) };
  };
  const cold = [await load()];
  while (cold.at(-1)?.pending) cold.push(await load());
  const warm = [];
  for (let round = 0; round < ROUNDS; round++) warm.push((await load()).ms);

  const seconds = cold.reduce((total, { ms }) => total + ms, 0) / 1000;
  console.log(
    `${POINTS} points with a year of quarter-hours, priced and advised from nothing: ${seconds.toFixed(1)} s`,
  );
  target('slowest answer while they are priced, ms', Math.max(...cold.map(({ ms }) => ms)), { atMost: 2000 });
  target('median answer afterwards, ms', median(warm), { atMost: 100 });
  await db.$disconnect();
} finally {
  await database.close();
}
