import { splitAddress } from '@/lib/core/address';
import { addMonths, splitByMonth, monthRange } from '@/lib/core/calendar';
import { saveCustomer } from '@/lib/server/operator/customers';
import { storePointReadings } from '@/lib/server/operator/edit-point-data';
import { addPoint } from '@/lib/server/operator/points';
import { loadSettings, saveDetails } from '@/lib/server/operator/settings';
import { today } from '@/lib/server/platform/today';
import { FIRST_DAY } from './base';
import { demoEic, POINTS, type Cast } from './cast';

/** Each customer's points: name, breaker and a month's kWh. */
const CUSTOMERS: Record<string, [string, string, number][]> = {
  'Ukážková pekáreň, s.r.o.': [
    ['Pekáreň', '3x80', 6200],
    ['Predajňa pečiva', '3x25', 740],
  ],
  'Ukážkový autoservis, s.r.o.': [['Autoservis', '3x50', 2350]],
  'Ukážková lekáreň, s.r.o.': [['Lekáreň', '3x20', 610]],
  'Ukážkové stolárstvo, s.r.o.': [['Stolárska dielňa', '3x63', 3100]],
  'Obec Ukážkovo': [
    ['Obecný úrad', '3x32', 880],
    ['Kultúrny dom', '3x40', 520],
  ],
};

/** More of the operator's customers, none with an account, each with monthly totals up to last month. */
export async function seedOperator({ staff }: Cast): Promise<void> {
  const { details } = await loadSettings(staff);
  // Its check digits hold, but no bank has the code 0000.
  await saveDetails(staff, { ...details, iban: 'SK5000000000000000000001' });

  const months = splitByMonth({ from: FIRST_DAY, to: monthRange(addMonths(today(), -1)).to });
  let serial = 100;
  for (const [index, [name, points]] of Object.entries(CUSTOMERS).entries()) {
    const addressOf = (number: number): string => `Vymyslená ${number}, 000 01 Ukážkovo`;
    const { id: customerId } = await saveCustomer(staff, {
      ...{ name, ico: `000000${10 + index}`, ...splitAddress(addressOf(30 + index)) },
      ...{ taxId: `00000000${10 + index}`, vatId: null, email: `odberatel${index + 1}@demo.example` },
    });
    for (const [pointName, breaker, kwh] of points) {
      const eic = demoEic(++serial);
      const { id: pointId } = await addPoint(staff, {
        ...{ customerId, eic, name: pointName, address: addressOf(serial) },
        ...{ from: FIRST_DAY, rate: POINTS.shop.rate, point: { voltage: 'NN', metering: 'C', breaker } },
      });
      const totals = months.map((month, place) => ({
        ...month,
        kwh: String(Math.round(kwh * (1 + Math.cos((place * Math.PI) / 6) / 5))),
      }));
      await storePointReadings(staff, { pointId, name: `${eic}.csv`, data: { totals } });
    }
  }
}
