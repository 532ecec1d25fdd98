import { Decimal } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import type { PricingRequest } from '@/lib/pricing/request';
import type { RkType } from '@/lib/tariff/vocabulary';

/** The breaker, RK and MRK that head a column. `type` is the one type of RK that the column is priced under. */
export function setUpWords({ point, usage }: PricingRequest, type: RkType | undefined): Message[] {
  const rk = (unit: 'kw' | 'amps'): Message | undefined => {
    const values = usage.flatMap((period) => (period.rk ?? point.rk)?.[unit] ?? []);
    if (values.length === 0) return undefined;
    const [least, most] = [Decimal.min(...values), Decimal.max(...values)];
    const figures = { most: asNumber(most), unit: unit === 'kw' ? 'kW' : 'A' };
    return least.eq(most)
      ? msg('compare.table.setUp.rk', figures)
      : msg('compare.table.setUp.rkRange', { ...figures, least: asNumber(least) });
  };
  const feeder = point.secondFeeder?.breaker;
  return [
    point.breaker && msg('compare.table.setUp.breaker', { breaker: point.breaker }),
    feeder && msg('compare.table.setUp.feeder', { breaker: feeder }),
    rk('amps'),
    rk('kw'),
    type && msg(`tariff.rkType.${type}`),
    point.mrkKw && msg('compare.table.setUp.mrk', { kw: asNumber(point.mrkKw) }),
  ].filter((words) => typeof words === 'object');
}

/** A decision's number, or the words for own prices. */
export function pricesName(decision: string): Message {
  return msg('compare.table.setUp.name', { decision });
}
