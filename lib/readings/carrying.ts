import { countDays, type DayRange } from '@/lib/core/calendar';
import { dec, type Decimal, type DecimalValue } from '@/lib/core/decimal';
import { asDay, asNumber, msg, type Message } from '@/lib/i18n/message';
import { parseBreaker } from '@/lib/tariff/breaker';

/** What limits a point's offtake. `breaker` is written as `3x63`. */
export interface Limits {
  breaker?: string | undefined;
  mrkKw?: string | undefined;
}

export interface Excess extends DayRange {
  kwh: string;
  /** What the connection carries at full load in every hour of those days. */
  limitKwh: string;
  message: Message;
}

/** At 230 V and a power factor of 1: more than the decisions' 0.95 gives, so that only the impossible is named. */
const KW_PER_PHASE_AMP = '0.23';

type Taken = DayRange & { kwh?: DecimalValue | null | undefined };

function ceilings({ breaker, mrkKw }: Limits): { kw: Decimal; what: Message }[] {
  const rating = breaker ? parseBreaker(breaker) : undefined;
  return [
    ...(breaker && rating
      ? [
          {
            kw: rating.amps.times(rating.phases).times(KW_PER_PHASE_AMP),
            what: msg('readings.carrying.breaker', { breaker }),
          },
        ]
      : []),
    ...(mrkKw ? [{ kw: dec(mrkKw), what: msg('readings.carrying.mrk', { kw: asNumber(mrkKw) }) }] : []),
  ];
}

/** The periods with more energy than the breaker or the MRK lets through. `limits` may differ from period to period. */
export function beyondConnection<Period extends Taken>(
  usage: Period[],
  limits: Limits | ((period: Period) => Limits | undefined),
): Excess[] {
  return usage.flatMap((period) => {
    const { from, to } = period;
    const [kwh, hours] = [dec(period.kwh ?? 0), 24 * countDays(period)];
    const own = typeof limits === 'function' ? limits(period) : limits;
    // An hour more, for the day when clocks go back.
    const passed = ceilings(own ?? {}).find(({ kw }) => kwh.gt(kw.times(hours + 1)));
    if (!passed) return [];
    const limitKwh = passed.kw.times(hours).toFixed(0);
    const message = msg('readings.carrying.excess', {
      from: asDay(from),
      to: asDay(to),
      kwh: asNumber(kwh.toDecimalPlaces(3)),
      limit: asNumber(limitKwh),
      what: passed.what,
    });
    return [{ from, to, kwh: kwh.toFixed(), limitKwh, message }];
  });
}

/** One warning for all of them: a wrong unit or multiplier spoils every period alike. */
export function carryingWarnings([first, ...others]: Excess[]): Message[] {
  return first ? [msg('readings.carrying.warning', { first: first.message, more: others.length })] : [];
}
