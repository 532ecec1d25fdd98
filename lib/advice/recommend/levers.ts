import { cents, dec, sum } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import { ntHoursOf } from '../nt-part';
import { inEuros } from '../pricer';
import type { Lever } from '../result';
import { compensationOf, withShift } from '../savings';
import { createSearch } from '../search';
import { expectingPricer } from './fines';
import type { Recommended } from './recommend';

/** Counted only where the user has said how much could move. */
function ntShift({ prospect }: Recommended, { rate, point }: Contract): Lever[] {
  const { forecast, choices, rates } = prospect;
  const percent = choices.shiftPercent;
  if (percent === undefined) return [];
  const pricer = expectingPricer(prospect.pricer, forecast);
  const scope = { rates, presentRate: rate, history: [] };
  const before = createSearch(pricer, forecast.situation, scope).centsOf({ rate, point });
  const moved = createSearch(pricer, withShift(forecast.situation, percent), scope);
  const [best] = rates
    .filter((each) => ntHoursOf(pricer.decision, each))
    .map(({ code }) => ({ code, gain: (before ?? 0) - (moved.centsOf({ rate: code, point }) ?? Infinity) }))
    .sort((a, b) => b.gain - a.gain);
  if (!best || best.gain <= 0) return [];
  const figures = { percent: asNumber(percent), rate: best.code };
  const text =
    best.code === rate
      ? msg('advice.saving.shifted', figures)
      : msg('advice.saving.shiftedToOther', { ...figures, advised: rate });
  return [{ name: 'ntShift', amount: inEuros(best.gain), text }];
}

/**
 * Every saving over the recommended months, largest first. The set-up is priced with the surcharges still in it, and
 * the others remove lines from what it leaves, so no euro is counted twice.
 */
export function leversOf(found: Recommended): { savings: Lever[]; totalSaving: string } {
  const { recommended, prospect, choice } = found;
  const { byKind, contracts } = choice.chosen.appraisal;
  const last = contracts.at(-1) as Contract;
  const request = { ...prospect.forecast.situation, rate: last.rate, point: last.point };
  const surcharge = byKind['power-factor'];
  const compensation = surcharge
    ? compensationOf(prospect.pricer, request, { byKind: { 'power-factor': inEuros(surcharge) } })
    : null;
  const levers: Lever[] = [
    { name: 'setUp', amount: recommended.expectedSaving ?? '0', text: recommended.summary },
    ...(compensation ? [{ name: 'compensation' as const, amount: compensation.saving, text: compensation.text }] : []),
    {
      name: 'reactiveSupply',
      amount: inEuros(byKind['reactive-supply'] ?? 0),
      text: msg('advice.saving.reactiveSupply'),
    },
    ...ntShift(found, last),
  ];
  const savings = levers.filter(({ amount }) => dec(amount).gte(1)).sort((a, b) => dec(b.amount).cmp(a.amount));
  return { savings, totalSaving: cents(sum(savings.map(({ amount }) => amount))) };
}
