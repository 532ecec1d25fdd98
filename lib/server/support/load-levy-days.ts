import type { Supply } from '@/lib/billing/billable';
import { additionsOf, daysOwedHere } from '@/lib/billing/extras';
import { dayValues } from '@/lib/billing/period-usage';
import { servicesDuring } from '@/lib/billing/services';
import { covers, joinAdjacent, type Day, type DayRange } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import type { LevyDays } from '@/lib/explain/check/levy-days';
import { msg, type Message } from '@/lib/i18n/message';
import { ENERGY_LEVY_KINDS } from '@/lib/tariff/levy';
import { loadSeller } from '../billing/plan-points';

export interface Owed {
  levyDays: LevyDays;
  /** The days on which its bills sum quarter-hours apart. */
  cuts: Day[];
  notes: Message[];
}

export const WHOLLY_OWED: Owed = { levyDays: [], cuts: [], notes: [] };

/**
 * The levies that the operator bills a point for only some of these days. One that it bills for none is left out, as an
 * invoice that has it may well be the supplier's.
 */
export async function loadLevyDays(
  operatorId: string,
  { services: facts = [] }: Supply,
  days: DayRange,
): Promise<Owed> {
  const { own = [], levies, vatPayer = true } = (await loadSeller(operatorId)).tariffs;
  try {
    const services = servicesDuring(facts, own, days);
    const additions = additionsOf(services, levies, vatPayer, days);
    const elsewhere = joinAdjacent(services.filter(({ imbalance }) => !imbalance));
    return {
      levyDays: ENERGY_LEVY_KINDS.flatMap((kind) =>
        daysOwedHere(additions, kind, days).flatMap(({ from, to }) =>
          covers({ from, to }, days) ? [] : { kind, from, to },
        ),
      ),
      cuts: services.slice(1).map(({ from }) => from),
      notes: elsewhere.map((stretch) => msg('billing.invoice.note.imbalance', dayValues(stretch))),
    };
  } catch (error) {
    // The operator cannot bill these days at all, so the invoice is someone else's.
    if (isRefusal(error)) return WHOLLY_OWED;
    throw error;
  }
}
