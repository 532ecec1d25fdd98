import { addDays, addMonths, monthRange } from '@/lib/core/calendar';
import { splitAddress } from '@/lib/core/address';
import { saveCustomer } from '@/lib/server/operator/customers';
import { addPointReading } from '@/lib/server/operator/enter-reading';
import { handOver } from '@/lib/server/operator/hand-over';
import { replaceMeter } from '@/lib/server/operator/meters';
import { addPoint } from '@/lib/server/operator/points';
import { today } from '@/lib/server/platform/today';
import { POINTS, type Cast } from './cast';

const MONTHS_READ = 4;

/** A tenant, the point's name and breaker, its meter's multiplier, and how far the dial runs in a month. */
const TENANTS = [
  ['Ukážkový bufet, s.r.o.', 'Bufet', '1x25', '1', 420],
  ['Ukážková logistika, s.r.o.', 'Chladiareň', '3x160', '40', 120],
  ['Ukážkové štúdio, s.r.o.', 'Kancelária 12', '3x25', '1', 160],
] as const;

/**
 * Register meters billed monthly, with one replacement and one handover. Last month's round is left to the demo's
 * staff, with a digit too many in its first state.
 */
export async function seedTenants({ staff }: Cast): Promise<void> {
  const monthEnd = (index: number): string => monthRange(addMonths(today(), index - MONTHS_READ - 2)).to;
  const addCustomer = async (name: string, index: number): Promise<string> => {
    const ids = { ico: `000000${20 + index}`, taxId: `00000000${20 + index}`, vatId: null, email: null };
    return (await saveCustomer(staff, { name, ...ids, ...splitAddress(`Vymyslená ${50 + index}, 000 01 Ukážkovo`) }))
      .id;
  };
  const stateAt = (step: number, months: number): { vtKwh: string } => ({ vtKwh: String(9000 + step * months) });
  const midway = addDays(monthEnd(MONTHS_READ - 1), 15);

  for (const [index, [tenant, name, breaker, multiplier, step]] of TENANTS.entries()) {
    const meter = { number: `0005120${index + 1}`, multiplier, registers: 1, digits: 6 } as const;
    const { id } = await addPoint(staff, {
      ...{
        customerId: await addCustomer(tenant, index),
        eic: null,
        name,
        address: 'Vymyslený park, 000 01 Ukážkovo',
        meter,
      },
      ...{ from: addDays(monthEnd(0), 1), rate: POINTS.shop.rate },
      point: { voltage: 'NN', metering: 'C', billing: 'month', breaker },
    });
    for (let month = 0; month < MONTHS_READ; month++)
      await addPointReading(staff, { id, day: monthEnd(month), ...stateAt(step, month) });
    const state = stateAt(step, MONTHS_READ - 0.5);
    const isReplaced = multiplier !== '1';
    if (isReplaced)
      await replaceMeter(staff, {
        id,
        day: midway,
        last: state,
        meter: { ...meter, number: '00077001' },
        first: { vtKwh: '0' },
      });
    if (index === TENANTS.length - 1) {
      const next = {
        customerId: await addCustomer('Ukážková účtovná kancelária, s.r.o.', index + 1),
        name,
        from: addDays(midway, 1),
      };
      await handOver(staff, { id, lastDay: midway, state, next });
    }
    await addPointReading(staff, {
      id,
      day: monthEnd(MONTHS_READ),
      ...(isReplaced ? { vtKwh: String(step / 2) } : stateAt(step, MONTHS_READ)),
    });
    if (index === 0) {
      const { vtKwh } = stateAt(step, MONTHS_READ + 1);
      await addPointReading(staff, { id, day: monthEnd(MONTHS_READ + 1), vtKwh: `${vtKwh}0` });
    }
  }
}
