import { daysInMonth, monthNumber, type Day } from '@/lib/core/calendar';
import { Decimal, dec, percentOf, sum, ZERO } from '@/lib/core/decimal';
import { asDay, asNumber, msg, type Message } from '@/lib/i18n/message';
import type { Period } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { pastYears } from './forecast/past-months';

/**
 * Why a seasonal rate must not begin on a day. Its test sets the highest months under the rate against the whole
 * calendar year (0198/2021/E A.I.k.1), so energy taken before that day counts only against it.
 */
export function seasonObjection(decision: Decision, code: string, usage: Period[], on: Day): Message | undefined {
  const rate = findRate(decision, code);
  const test = rate && findCharge(chargesOf(decision, rate), 'seasonal-settlement');
  if (!test) return undefined;
  const months = (pastYears(usage).years[0] ?? []).filter((month) => month !== undefined);
  const firstShare = dec(daysInMonth(on) - Number(on.slice(8)) + 1).div(daysInMonth(on));
  const under = months.map(({ month, figures: { kwh = 0 } }) => {
    const after = monthNumber(month) - monthNumber(on);
    return after < 0 ? ZERO : after > 0 ? dec(kwh) : firstShare.times(kwh);
  });
  const top = sum(under.sort((a, b) => b.cmp(a)).slice(0, test.topMonths));
  const total = sum(months.map(({ figures }) => figures.kwh ?? 0));
  if (top.gte(percentOf(total, test.minSharePercent))) return undefined;
  return msg('advice.step.seasonMissed', {
    rate: code,
    day: asDay(on),
    percent: asNumber(top.times(100).div(total).toDP(0, Decimal.ROUND_DOWN)),
    least: asNumber(test.minSharePercent),
    clause: test.clause,
  });
}
