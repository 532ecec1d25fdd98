import { byFirstDay, countDays, extentOf, monthOf, overlap, totalDays, type DayRange } from '@/lib/core/calendar';
import { dec, round, sumIfKnown } from '@/lib/core/decimal';
import { meteringOf } from '@/lib/pricing/contract';
import { splitPeriod } from '@/lib/pricing/period-terms';
import type { Change, PeriodTerms, Point, Traction } from '@/lib/pricing/request';
import { pointAfter } from '@/lib/pricing/timeline';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import type { Setting } from './side';

/** A request taken apart into what can differ between two bills, so that the parts can be mixed. */
export interface Factors {
  prices: { decision: Decision; others: Decision[]; changes: Pick<Change, 'from' | 'decision'>[] };
  /** `terms` has an entry for each period of the usage. */
  contract: { rate: string; point: Point; changes: Change[]; terms: PeriodTerms[] };
  usage: Usage[];
  traction?: Traction;
}

/** Meter readings at a change are left out: they fit only their own period's energy. */
export function factorsOf({ decision, others = [], request }: Setting): Factors {
  const changes = (request.changes ?? []).toSorted(byFirstDay);
  const periods = request.usage.toSorted(byFirstDay).map(splitPeriod);
  const decisionChanges = changes.filter((change) => change.decision).map(({ from, decision }) => ({ from, decision }));
  return {
    prices: {
      decision,
      others: others.filter(({ number }) => decisionChanges.some((change) => change.decision === number)),
      changes: decisionChanges,
    },
    contract: {
      rate: request.rate,
      point: { ...request.point, metering: meteringOf(request) },
      changes: changes
        .map(({ decision, reading, ...change }) => change)
        .filter(({ from, ...terms }) => Object.values(terms).some((value) => value !== undefined)),
      terms: periods.map(([, terms]) => terms),
    },
    usage: periods.map(([usage]) => usage),
    traction: request.traction,
  };
}

export function settingOf({ prices, contract, usage, traction }: Factors): Setting {
  const { decision, others } = prices;
  const periods = usage.map((period, index) => ({ ...period, ...contract.terms[index] }));
  const { rate, point } = contract;
  return {
    decision,
    others,
    request: {
      decision: decision.number,
      rate,
      point,
      usage: periods,
      changes: [...prices.changes, ...contract.changes],
      traction,
    },
  };
}

/** The decision in force at the end, as if it had held throughout. */
export function closingPrices({ prices, usage }: Factors): Factors['prices'] {
  const number = prices.changes.findLast(({ from }) => from <= extentOf(usage).to)?.decision;
  return {
    decision: prices.others.find((other) => other.number === number) ?? prices.decision,
    others: [],
    changes: [],
  };
}

/** The contract in force at the end, as if it had held throughout. */
export function closingContract({ contract, usage }: Factors): Factors['contract'] {
  let { rate, point } = contract;
  for (const change of contract.changes.filter(({ from }) => from <= extentOf(usage).to)) {
    rate = change.rate ?? rate;
    point = pointAfter(point, change);
  }
  return { ...contract, rate, point, changes: [] };
}

/** `usage` with another energy and the same share of it in NT. */
export function withEnergy(usage: Usage, kwh: string | undefined): Usage {
  if (kwh === undefined || dec(usage.kwh ?? 0).eq(kwh)) return { ...usage, kwh };
  const scale = (part: string): string =>
    dec(usage.kwh ?? 0).isZero()
      ? '0'
      : round(
          dec(part)
            .times(kwh)
            .div(usage.kwh ?? 1),
          20,
        ).toFixed();
  const ntByHours = Object.entries(usage.ntByHours ?? {}).map(
    ([hours, nt]) => [hours, { ...nt, kwh: scale(nt.kwh) }] as const,
  );
  const { from, to, peakKw } = usage;
  return { from, to, kwh, peakKw, ntKwh: usage.ntKwh && scale(usage.ntKwh), ntByHours: Object.fromEntries(ntByHours) };
}

function asOnePeriod(usage: Usage[]): Usage {
  const total = (figure: (period: Usage) => string | undefined): string | undefined => sumIfKnown(usage.map(figure));
  const ntByHours = Object.entries(usage[0]?.ntByHours ?? {}).map(
    ([hours, nt]) => [hours, { ...nt, kwh: total((period) => period.ntByHours?.[hours]?.kwh) ?? '0' }] as const,
  );
  return {
    ...extentOf(usage),
    kwh: total(({ kwh }) => kwh),
    ntKwh: total(({ ntKwh }) => ntKwh),
    ntByHours: Object.fromEntries(ntByHours),
  };
}

/** The same energy and contract on other days. Periods pair up in order, or by month where their numbers differ. */
export function onDays(factors: Factors, ranges: DayRange[]): Factors {
  const { usage, contract } = factors;
  const paired = usage.length === ranges.length;
  const whole = asOnePeriod(usage);
  const moved = ranges.map(({ from, to }, index) => {
    const twin = paired
      ? index
      : usage.findIndex((period) => monthOf(period.from) === monthOf(from) && overlap(period, { from, to }));
    const own = usage.at(twin) ?? whole;
    const share =
      whole.kwh && round(dec(whole.kwh).times(countDays({ from, to })).div(totalDays(ranges)), 20).toFixed();
    const { parts, ...measured } = paired ? own : { ...withEnergy(whole, share), peakKw: own.peakKw };
    const unmoved = paired && own.from === from && own.to === to;
    return { usage: unmoved ? own : { ...measured, from, to }, terms: contract.terms.at(twin) ?? {} };
  });
  return {
    ...factors,
    usage: moved.map((period) => period.usage),
    contract: { ...contract, terms: moved.map(({ terms }) => terms) },
  };
}

/** Equal whatever the order of keys, absent fields and the way a number is written. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string' && [a, b].every((text) => /^\d+(\.\d+)?$/.test(text)))
    return dec(a).eq(b);
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...left, ...right }).every((key) => isSame(left[key], right[key]));
}
