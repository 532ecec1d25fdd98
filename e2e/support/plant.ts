import { indexAt, MILLIWATTS_A_KW } from '@/lib/readings/series';
import { db } from '@/lib/server/platform/db';
import { saveContract } from '@/lib/server/points/contracts';
import { makeBill, putReadings } from '@/test/bills';
import { steadyProfile } from '@/test/steady-profile';
import type { World } from '@/test/factories';

/** Makes the world's point a plant with two plain bills, and an unbilled April with a peak and a poor power factor. */
export async function makePlant(world: World): Promise<void> {
  const point = { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '450', type: '12m' } } as const;
  await db.customer.update({ where: { id: world.customerId }, data: { name: 'Zlievareň Ľubica' } });
  await db.$transaction((tx) => saveContract(tx, world.networkPointId, { from: '2025-01-01', rate: 'X2', point }));
  for (const period of ['2025-02', '2025-03']) await makeBill(world, { period, kw: 300 });

  const profile = steadyProfile('2025-04', 300);
  const { offtake } = profile.channels;
  offtake[indexAt(profile, Date.parse('2025-04-08T10:15Z'))] = 500 * MILLIWATTS_A_KW;
  profile.channels.inductive = offtake.map((milliwatts) => milliwatts / 2);
  await putReadings(world.networkPointId, { profile });
}
