import { monthRange } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import type { Point, QuoteRequest } from '@/lib/pricing/request';
import { STANDARD_AMPS } from '@/lib/tariff/breaker';
import type { Decision } from '@/lib/tariff/decision';
import { findRate } from '@/lib/tariff/lookup';
import { RK_TYPES, type LineKind } from '@/lib/tariff/vocabulary';
import type { Setting } from './side';

export type MistakeKind = 'proration' | 'other-prices' | 'breaker-band' | 'rk' | 'bands-swapped' | 'other-rate';

/** A way in which an invoice could have gone wrong, as the set-up that would then have been billed. */
export interface Mistake {
  cause: MistakeKind;
  setting: Setting;
  text: Message;
}

const MONTHLY: LineKind[] = ['point', 'capacity', 'second-feeder', 'producer', 'unmetered'];

function* prorations(setting: Setting): Generator<Mistake> {
  const { decision, request } = setting;
  const { clause } = decision.proration;
  const under = (proration: Decision['proration'], changed: Partial<QuoteRequest> = {}): Setting => ({
    ...setting,
    decision: { ...decision, proration },
    request: { ...request, ...changed },
  });
  const byMonth = { method: 'days-of-month', clause } as const;
  const usage = request.usage.map(({ parts, ...period }) => ({
    ...period,
    from: monthRange(period.from).from,
    to: monthRange(period.to).to,
  }));
  yield {
    cause: 'proration',
    setting: under(byMonth, { usage }),
    text: msg('explain.mistake.notProrated', { clause }),
  };
  yield { cause: 'proration', setting: under(byMonth), text: msg('explain.mistake.daysOfMonth', { clause }) };
  for (const yearDays of [365, 366] as const) {
    const figures = { days: String(yearDays), clause };
    yield {
      cause: 'proration',
      setting: under({ method: 'part-months-by-day', yearDays, clause }),
      text: msg('explain.mistake.partByYear', figures),
    };
    yield {
      cause: 'proration',
      setting: under({ method: 'all-by-day', yearDays, clause }),
      text: msg('explain.mistake.allByYear', figures),
    };
  }
}

/** The operator's own first, the nearest in time first. */
function* otherPrices(setting: Setting, known: Decision[]): Generator<Mistake> {
  const { decision, request } = setting;
  const distance = ({ validTo }: Decision): number => Math.abs(Date.parse(validTo) - Date.parse(decision.validFrom));
  const foreign = ({ operator }: Decision): number => Number(operator.ico !== decision.operator.ico);
  const changes = request.changes?.map((change) => ({ ...change, decision: undefined }));
  for (const other of known.toSorted((a, b) => foreign(a) - foreign(b) || distance(a) - distance(b))) {
    if (!findRate(other, request.rate)) continue;
    const figures = {
      decision: other.number,
      operator: other.operator.name,
      from: asDay(other.validFrom),
      to: asDay(other.validTo),
    };
    yield {
      cause: 'other-prices',
      setting: { decision: { ...other, proration: decision.proration }, request: { ...request, changes } },
      text: msg(foreign(other) ? 'explain.mistake.foreignPrices' : 'explain.mistake.otherPrices', figures),
    };
  }
}

function* capacities(setting: Setting): Generator<Mistake> {
  const { request } = setting;
  const { breaker, rk, mrkKw } = request.point;
  const withPoint = (point: Partial<Point>): Setting => ({
    ...setting,
    request: { ...request, point: { ...request.point, ...point } },
  });
  if (rk)
    yield {
      cause: 'rk',
      setting: withPoint({ rk: breaker ? undefined : { ...rk, kw: mrkKw } }),
      text: msg('explain.mistake.wholeMrk'),
    };
  for (const type of rk && !breaker ? RK_TYPES : [])
    yield {
      cause: 'rk',
      setting: withPoint({ rk: { ...rk, type } }),
      text: msg('explain.mistake.rkType', { type: msg(`tariff.rkType.${type}`) }),
    };
  if (!breaker) return;
  // Largest first, so that a band is named by its upper limit; the point's own phases before the other.
  for (const phases of breaker.startsWith('1') ? [1, 3] : [3, 1])
    for (const amps of STANDARD_AMPS.toReversed()) {
      const billed = `${phases}x${amps}`;
      yield {
        cause: 'breaker-band',
        setting: withPoint({ breaker: billed, rk: undefined, mrkKw: undefined }),
        text: msg('explain.mistake.breaker', { billed, breaker }),
      };
    }
}

function bandsSwapped(setting: Setting): Mistake {
  const rest = (kwh: string | undefined, nt: string): string =>
    dec(kwh ?? nt)
      .minus(nt)
      .toFixed();
  const usage = setting.request.usage.map(({ parts, ntKwh, ntByHours = {}, ...period }) => ({
    ...period,
    ntKwh: ntKwh && rest(period.kwh, ntKwh),
    ntByHours: Object.fromEntries(
      Object.entries(ntByHours).map(([hours, nt]) => [hours, { ...nt, kwh: rest(period.kwh, nt.kwh) }]),
    ),
  }));
  return {
    cause: 'bands-swapped',
    setting: { ...setting, request: { ...setting.request, usage } },
    text: msg('explain.mistake.swapped'),
  };
}

/** The mistakes that could move a line of this kind, the likelier first. `known` are other published decisions. */
export function* mistakesFor(kind: LineKind, setting: Setting, known: Decision[]): Generator<Mistake> {
  const { decision, request } = setting;
  if (MONTHLY.includes(kind)) yield* prorations(setting);
  yield* otherPrices(setting, known);
  if (kind === 'energy-vt' || kind === 'energy-nt') yield bandsSwapped(setting);
  else if (kind !== 'energy' && kind !== 'losses') yield* capacities(setting);
  for (const { code } of decision.rates)
    yield {
      cause: 'other-rate',
      setting: { ...setting, request: { ...request, rate: code } },
      text: msg('explain.mistake.rate', { billed: code, rate: request.rate }),
    };
}
