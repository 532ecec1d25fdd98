import { addMonths, monthRange, splitByMonth, yearOf } from '@/lib/core/calendar';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import { mailBills } from '@/lib/server/billing/delivery/mail-bills';
import { runNow } from '@/lib/server/billing/start-run';
import { saveOwnPrices } from '@/lib/server/billing/supply/own-tariffs';
import { setService } from '@/lib/server/billing/supply/point-services';
import { db } from '@/lib/server/platform/db';
import { storeReadings } from '@/lib/server/points/store-readings';
import { today } from '@/lib/server/platform/today';
import { demoProfile, FIRST_DAY } from './base';
import type { Cast } from './cast';

/** The operator sells the shop its electricity, and the plant has another supplier. */
async function seedSupply({ staff, points }: Cast): Promise<void> {
  const { id: tariffId } = await saveOwnPrices(staff, {
    ...{ name: 'Elektrina pre nájomcov (vymyslené ceny)', from: FIRST_DAY, excise: true, vatPercent: '19' },
    charges: [
      { name: 'Silová elektrina', per: 'kWh', price: '0.129' },
      { name: 'Mesačná platba za dodávku', per: 'month', price: '1.50' },
    ],
  });
  const always = { from: null, tariffId: null };
  await setService(staff, { ...always, pointIds: [points.shop.networkPointId], imbalance: true, tariffId });
  await setService(staff, { ...always, pointIds: [points.plant.networkPointId], imbalance: false });
  await setService(staff, { ...always, imbalance: true });
}

/** Bills up to the month before last, and one correction. Last month is left for the demo's staff to run. */
export async function seedBilling(cast: Cast): Promise<void> {
  const { staff, points } = cast;
  await seedSupply(cast);
  const lastBilled = monthRange(addMonths(today(), -2));
  const year = yearOf(lastBilled.to);
  for (let whole = yearOf(FIRST_DAY); whole < year; whole++) await runNow(staff, { period: String(whole) });
  for (const { from } of splitByMonth({ from: `${year}-01-01`, to: lastBilled.to }))
    await runNow(staff, { period: from.slice(0, 7) });

  const period = addMonths(today(), -4);
  const pointId = points.workshop.networkPointId;
  const profile = demoProfile('workshop');
  const month = sliceProfile(profile, spanOf(profile, monthRange(period)));
  month.channels.offtake = month.channels.offtake.map((milliwatts) => Math.round(milliwatts * 0.00092) * 1000);
  const upload = { pointId, name: 'oprava-merania.csv', data: { profile: month }, uploadedById: staff.userId };
  await db.$transaction((tx) => storeReadings(tx, { ...upload, onConflict: 'replace' }));
  await runNow(staff, { period, pointId });
  // The demo's mail goes to the log, and must be there before the sign-ins are printed.
  for (const { ticket } of await db.billMail.findMany({ distinct: 'ticket' })) await mailBills({ ticket });
}
