import { cents, dec, type Decimal } from '@/lib/core/decimal';
import { asEuros, msg, type Message } from '@/lib/i18n/message';
import type { Advice, Offer } from './result';

interface Outcome {
  best: Offer;
  saving: Decimal | null;
  /** The present set-up is allowed and nothing is cheaper. */
  mayStay: boolean;
  /** Absent where the readings cover a year. */
  days: number | undefined;
}

export function headlineOf({ best, saving, mayStay, days }: Outcome): Message {
  if (mayStay) return msg('advice.headline.stay');
  const span = days ? msg('advice.headline.days', { days }) : msg('advice.headline.year');
  return saving?.gt(0)
    ? msg('advice.headline.saves', { amount: asEuros(saving), span })
    : msg('advice.headline.costs', { amount: asEuros(best.total), span });
}

export function paybackOf(given: string | undefined, yearlySaving: string | null): Advice['payback'] {
  if (given === undefined || yearlySaving === null) return null;
  const cost = cents(dec(given));
  if (dec(yearlySaving).lte(0))
    return { cost, months: null, text: msg('advice.payback.never', { cost: asEuros(cost) }) };
  const months = dec(cost).times(12).div(yearlySaving).ceil();
  const figures = { cost: asEuros(cost), months: months.toNumber(), saving: asEuros(yearlySaving) };
  return { cost, months: months.toFixed(), text: msg('advice.payback.months', figures) };
}
