import { addMonths, monthRange } from '@/lib/core/calendar';
import { addPoint } from '@/lib/server/account/add-point';
import { watchPlans } from '@/lib/server/account/watch-plans';
import { db } from '@/lib/server/platform/db';
import { today } from '@/lib/server/platform/today';
import { storeReadings } from '@/lib/server/points/store-readings';
import { FIRST_DAY } from './base';
import { POINTS, type Cast } from './cast';

/** A year's monthly peaks, up to last month. */
const PEAKS_KW = [400, 395, 410, 390, 385, 400, 405, 395, 400, 410, 560, 570];
const HOURS_AT_PEAK = 300;

/** A point that has just outgrown its RK, so that in any month its advice has an alert, and a customer who watches for those. */
export async function seedWatch({ customer, operatorId }: Cast): Promise<void> {
  const { id: pointId } = await addPoint(customer, {
    ...{ name: 'Lisovňa', address: 'Vymyslená 23, 000 01 Ukážkovo', eic: null, operatorId },
    ...{ from: FIRST_DAY, rate: POINTS.plant.rate, point: POINTS.plant.point },
  });
  const totals = PEAKS_KW.map((kw, index) => ({
    ...monthRange(addMonths(today(), index - PEAKS_KW.length)),
    ...{ kwh: String(kw * HOURS_AT_PEAK), peakKw: String(kw) },
  }));
  await storeReadings(db, { pointId, name: 'lisovna.xlsx', data: { totals }, uploadedById: customer.userId });
  await watchPlans(customer, { wanted: true });
}
