import { addDays, addMonths, byFirstDay, extentOf, monthOf, monthRange, totalDays } from '@/lib/core/calendar';
import { round } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import { isReadMonthly, meteringOf } from '@/lib/pricing/contract';
import type { Period } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';
import { MONTHLY } from './invoice';
import { ratioOf, type Clues, type Family, type Mistake } from './mistake';
import { withRequest, type Scenario } from './scenario';

// Mistakes in how long the monthly charges were billed for.

function* otherMethods({ scenario }: Clues): Family {
  const { decision, request } = scenario;
  const { clause } = decision.proration;
  const under = (proration: Decision['proration'], text: Mistake['text'], usage = request.usage): Mistake => ({
    cause: 'proration',
    scenario: { ...withRequest(scenario, { usage }), decision: { ...decision, proration } },
    text,
  });
  const byMonth = { method: 'days-of-month', clause } as const;
  const wholeMonths = request.usage.map(({ parts, ...period }) => ({
    ...period,
    from: monthRange(period.from).from,
    to: monthRange(period.to).to,
  }));
  yield under(byMonth, msg('explain.mistake.notProrated', { clause }), wholeMonths);
  yield under(byMonth, msg('explain.mistake.daysOfMonth', { clause }));
  for (const yearDays of [365, 366] as const) {
    const figures = { days: String(yearDays), clause };
    yield under({ method: 'part-months-by-day', yearDays, clause }, msg('explain.mistake.partByYear', figures));
    yield under({ method: 'all-by-day', yearDays, clause }, msg('explain.mistake.allByYear', figures));
  }
}

/** The periods with `by` more days at one end; fewer days may take whole periods away. */
function stretched(usage: Period[], end: 'from' | 'to', by: number): Period[] {
  const day = addDays(extentOf(usage)[end], end === 'to' ? by : -by);
  const kept = usage.filter(({ from, to }) => (end === 'to' ? from <= day : day <= to)).sort(byFirstDay);
  const at = end === 'to' ? kept.length - 1 : 0;
  return kept.map(({ parts, ...period }, index) => (index === at ? { ...period, [end]: day } : period));
}

/** A point that is read monthly is billed by calendar months, so its invoice never runs a few days into another. */
function couldBeBilled({ request }: Scenario, usage: Period[]): boolean {
  if (usage.length === 0) return false;
  if (!isReadMonthly({ ...request.point, metering: meteringOf(request) })) return true;
  const [right, { from, to }] = [extentOf(request.usage), extentOf(usage)];
  return (
    (monthOf(from) >= monthOf(right.from) || from === monthRange(addMonths(right.from, -1)).from) &&
    (monthOf(to) <= monthOf(right.to) || to === monthRange(addMonths(right.to, 1)).to)
  );
}

/** Months differ in length, so the days that an amount suggests can be off by this many. */
const NEARBY = [0, 1, -1, 2, -2, 3, -3];
const LONGEST_MONTH = 31;

function* otherDays(clues: Clues): Family {
  const { scenario, priced, wrong, price } = clues;
  const kind = MONTHLY.find((each) => wrong.includes(each));
  const days = totalDays(scenario.request.usage);
  const estimate = kind && ratioOf(clues, kind)?.times(days);
  if (!kind || !estimate || estimate.gt(2 * days + LONGEST_MONTH)) return;
  for (const off of NEARBY)
    for (const end of ['to', 'from'] as const) {
      const usage = stretched(scenario.request.usage, end, round(estimate, 0).toNumber() + off - days);
      const moved = withRequest(scenario, { usage });
      const other = couldBeBilled(scenario, usage) && price(moved);
      if (!other || !clues.claims.get(kind)?.amount.minus(other.amount(kind)).abs().lte('0.01')) continue;
      const billed = totalDays(usage);
      const text = msg('explain.mistake.days', { billed, days: asNumber(days) });
      const mistake = { cause: 'proration', text, billed: String(billed), loose: true } as const;
      yield { ...mistake, scenario: moved };
      // The same days for the monthly charges alone: the readings are still those of the right period.
      const scaled = MONTHLY.filter((each) => priced.amount(each).gt(0)).map((each) => [
        each,
        { by: other.amount(each).div(priced.amount(each)), of: 'quantity' },
      ]);
      yield { ...mistake, scenario: { ...scenario, scaled: { ...scenario.scaled, ...Object.fromEntries(scaled) } } };
    }
}

export function* wrongDays(clues: Clues): Generator<Family> {
  if (!MONTHLY.some((kind) => clues.wrong.includes(kind))) return;
  yield (function* (): Family {
    yield* otherMethods(clues);
    yield* otherDays(clues);
  })();
}
