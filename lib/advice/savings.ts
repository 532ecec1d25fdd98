import { countDays } from '@/lib/core/calendar';
import { cents, Decimal, dec, percentOf, round, sum } from '@/lib/core/decimal';
import { asEuros, asNumber, msg } from '@/lib/i18n/message';
import { quoteTotal } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Slice } from '@/lib/pricing/slice';
import { noLoadKvarh, raised } from '@/lib/pricing/transformer';
import type { Measured } from '@/lib/readings/usage';
import type { Rate } from '@/lib/tariff/decision';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import type { Findings } from './find-best';
import type { Pricer } from './pricer';
import type { Advice, Compensation, NtShift, Offer } from './result';
import { createSearch } from './search';
import { requestFor, type Situation } from './set-up';

/** P × (tg φ − the free tg φ) at the month's peak, or at its mean power without one; the worst band where bands count. */
function kvarNeeded(slice: Slice, bands: string[], freeTg: string): Decimal {
  const { period, contract } = slice;
  const whole = { kwh: period.kwh ?? '0', inductiveKvarh: noLoadKvarh(slice, [], []).plus(period.inductiveKvarh ?? 0) };
  const charged = bands.length > 0 ? bands.flatMap((band) => period.timeBands?.[band] ?? []) : [whole];
  const tg = Decimal.max(...charged.map((part) => dec(part.inductiveKvarh ?? 0).div(raised(contract, dec(part.kwh)))));
  return tg.minus(freeTg).times(period.peakKw ?? dec(whole.kwh).div(24 * countDays(period)));
}

export function compensationOf(
  pricer: Pricer,
  request: QuoteRequest,
  { byKind }: Pick<Offer, 'byKind'>,
): Compensation | null {
  const saving = byKind['power-factor'];
  const free = pricer.decision.powerFactorTable?.rows[0];
  if (!saving || !free?.upToTg) return null;
  const { upToTg, cos } = free;
  const months = pricer.price(request).flatMap(({ slices }) => {
    const needs = slices.flatMap(({ slice, items }) => {
      const charged = items.filter(({ kind }) => kind === 'power-factor');
      const bands = charged.flatMap((item) => item.explain().band ?? []);
      return charged.length > 0 ? [kvarNeeded(slice, bands, upToTg)] : [];
    });
    return needs.length > 0 ? [Decimal.max(...needs)] : [];
  });
  const kvar = Decimal.max(1, ...months)
    .ceil()
    .toFixed();
  const figures = { months: months.length, kvar: asNumber(kvar), cos: asNumber(cos) };
  return { saving, cos, kvar, text: msg('advice.saving.compensation', figures) };
}

export function reactiveSupplyOf({ byKind }: Offer): Advice['reactiveSupply'] {
  const saving = byKind['reactive-supply'];
  return saving && dec(saving).gt(0) ? { saving, text: msg('advice.saving.reactiveSupply') } : null;
}

function shifted<T extends Measured>(measured: T, percent: string): T {
  const { kwh = 0, ntKwh, ntByHours } = measured;
  const more = (nt: string): string => percentOf(dec(kwh).minus(nt), percent).plus(nt).toFixed();
  const byHours = Object.entries(ntByHours ?? {}).map(([hours, nt]) => [hours, { ...nt, kwh: more(nt.kwh) }] as const);
  return { ...measured, ntKwh: ntKwh && more(ntKwh), ntByHours: Object.fromEntries(byHours) };
}

/** With a share of every period's VT energy moved to NT, and the peaks as they are. */
export function withShift(situation: Situation, percent: string): Situation {
  const usage = situation.usage.map((period) => ({
    ...shifted(period, percent),
    parts: period.parts?.map((part) => shifted(part, percent)),
  }));
  const changes = situation.changes?.map((change) => ({
    ...change,
    reading: change.reading && { ...change.reading, ntKwh: undefined },
  }));
  return { ...situation, usage, changes };
}

/** The search again, among the two-band rates, after such a shift. */
export function ntShiftOf({ pricer, situation, scope, wish, best }: Findings, percent: string): NtShift | null {
  const { decision, others } = pricer;
  const bandsOf = (rate: Rate) => findCharge(chargesOf(decision, rate), 'two-band-energy');
  const rates = scope.rates.filter(bandsOf);
  if (rates.length === 0) return null;
  const moved = withShift(situation, percent);
  const setUp = createSearch(pricer, moved, { ...scope, rates }).find(wish)?.setUp;
  if (!setUp) return null;
  const hours = rates.filter(({ code }) => code === setUp.rate).map(bandsOf)[0]?.ntHoursPerDay ?? 0;
  const vt = situation.usage.map(({ kwh = 0, ntKwh, ntByHours }) =>
    dec(kwh).minus(ntKwh ?? ntByHours?.[hours]?.kwh ?? 0),
  );
  const { rate } = setUp;
  const kwh = round(percentOf(sum(vt), percent), 0).toFixed();
  const saving = dec(best.total).minus(quoteTotal(decision, requestFor(moved, setUp), others));
  const figures = { rate, percent: asNumber(percent), kwh: asNumber(kwh), amount: asEuros(saving.abs()) };
  const text = msg(saving.gt(0) ? 'advice.saving.shift' : 'advice.saving.noShift', figures);
  return { percent, kwh, rate, saving: cents(saving), text };
}
