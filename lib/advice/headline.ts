import { cents, dec } from '@/lib/core/decimal';
import { asEuros, msg, type Message } from '@/lib/i18n/message';
import type { Findings } from './find-best';
import type { Advice } from './result';

/** `mayStay`: the present set-up is allowed and nothing is cheaper. */
export function headlineOf({ best: { saving, total }, days }: Findings, mayStay: boolean): Message {
  if (mayStay) return msg('advice.headline.stay');
  const span = days ? msg('advice.headline.days', { days }) : msg('advice.headline.year');
  return saving && dec(saving).gt(0)
    ? msg('advice.headline.saves', { amount: asEuros(saving), span })
    : msg('advice.headline.costs', { amount: asEuros(total), span });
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
