import { addDays, addMonths, monthRange, yearOf, yearRange } from '@/lib/core/calendar';
import { reduceProfile } from '@/lib/readings/reduce';
import { sliceProfile, spanOf } from '@/lib/readings/series';
import { db } from '@/lib/server/platform/db';
import { createPoint } from '@/lib/server/points/point';
import { storeReadings } from '@/lib/server/points/store-readings';
import { addPoint } from '@/lib/server/account/add-point';
import { addOwnReading } from '@/lib/server/account/edit-readings';
import { fileRequest } from '@/lib/server/account/file-request';
import { saveComparison } from '@/lib/server/account/save-comparison';
import { withdrawRequest } from '@/lib/server/account/withdraw';
import { timelineOf } from '@/lib/server/decisions/published';
import { today } from '@/lib/server/platform/today';
import { pricesOf } from '@/lib/tariff/short-form/build';
import { prefilled } from '@/lib/tariff/short-form/link';
import { demoProfile, FIRST_DAY } from './base';
import { demoEic, POINTS, type Cast } from './cast';

const firstOfMonthIn = (months: number): string => `${addMonths(today(), months)}-01`;

/** A private point whose meter is read by hand. */
async function seedOffice({ customer, operatorId }: Cast): Promise<void> {
  const { id } = await addPoint(customer, {
    ...{ name: 'Kancelária', address: 'Vymyslená 20, 000 01 Ukážkovo', eic: null, operatorId },
    ...{ from: FIRST_DAY, rate: 'C2-X3', point: { voltage: 'NN', metering: 'C', breaker: '3x25' } },
  });
  for (const [quarter, vtKwh] of ['18240', '19415', '20390', '21305', '22470'].entries())
    await addOwnReading(customer, { id, day: addDays(firstOfMonthIn(3 * quarter - 12), -1), vtKwh });
}

/** A point at an operator that is not listed, under invented prices from its invoice. */
async function seedKiosk({ customer }: Cast): Promise<void> {
  const rates = [{ perAmp: '0.2310', energy: '0.027150', losses: '0.011020' }];
  const form = prefilled({ family: 'ZSD', operator: 'Vymyslený areál', validFrom: FIRST_DAY, rates }, today());
  const { id } = await addPoint(customer, {
    ...{ name: 'Stánok v areáli', address: 'Vymyslená 22, 000 01 Ukážkovo', eic: null, operatorId: null },
    ...{ from: FIRST_DAY, rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x50' } },
    ownPrices: pricesOf(form),
  });
  const data = { profile: demoProfile('shop') };
  await storeReadings(db, { pointId: id, name: 'stanok.csv', data, uploadedById: customer.userId });
}

/** A point that the operator has and the customer has claimed, with a request waiting behind the claim. */
async function seedWarehouse({ customer, operatorId, customerId }: Cast): Promise<void> {
  const place = { name: 'Sklad', address: 'Vymyslená 21, 000 01 Ukážkovo', eic: demoEic(900_021), operatorId };
  const contract = { from: FIRST_DAY, rate: POINTS.shop.rate, point: { ...POINTS.shop.point, breaker: '3x40' } };
  const data = { profile: demoProfile('shop') };
  const pointId = await createPoint(db, [contract]);
  await db.networkPoint.create({ data: { id: pointId, customerId, ...place } });
  await storeReadings(db, { pointId, name: `${place.eic}.csv`, data, uploadedById: null });

  const { id } = await addPoint(customer, { ...place, ...contract });
  const gappy = demoProfile('shop');
  const gap = spanOf(gappy, { from: firstOfMonthIn(-4), to: addDays(firstOfMonthIn(-4), 5) });
  gappy.channels.offtake.fill(NaN, gap.begin, gap.end);
  await storeReadings(db, { pointId: id, name: 'sklad.xlsx', data: { profile: gappy }, uploadedById: customer.userId });
  const claim = { eic: place.eic, evidence: 'Zákaznícke číslo 0002 (vymyslené)' };
  await fileRequest(customer, { id, on: firstOfMonthIn(2), breaker: '3x20', note: null, claim });
}

/** What the demo's customer has done in the account. */
export async function seedAccount(cast: Cast): Promise<void> {
  const { customer, points } = cast;
  await seedOffice(cast);
  await seedWarehouse(cast);
  await seedKiosk(cast);

  const workshop = demoProfile('workshop');
  const lastMonth = sliceProfile(workshop, spanOf(workshop, monthRange(firstOfMonthIn(-1))));
  const upload = { name: 'podruzne-meranie.csv', data: { profile: lastMonth }, uploadedById: customer.userId };
  await storeReadings(db, { pointId: points.workshop.privatePointId, ...upload });

  const raise = { id: points.plant.privatePointId, on: firstOfMonthIn(1) };
  await withdrawRequest(
    customer,
    await fileRequest(customer, { ...raise, rk: { kw: '600', type: '12m' }, note: null }),
  );
  await fileRequest(customer, { ...raise, rk: { kw: '540', type: '12m' }, note: 'Na jeseň prekračujeme RK.' });

  const year = yearOf(FIRST_DAY);
  const plant = demoProfile('plant');
  const usage = reduceProfile(sliceProfile(plant, spanOf(plant, yearRange(year))));
  for (const { decision } of await timelineOf(cast.operatorId, { from: FIRST_DAY, to: FIRST_DAY }))
    await saveComparison(customer, {
      name: `Závod, rok ${year}`,
      pointId: points.plant.privatePointId,
      request: { decision: decision.number, rate: POINTS.plant.rate, point: POINTS.plant.point, usage },
    });
}
