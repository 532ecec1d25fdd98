import { cents, dec, round, sum, ZERO, type Decimal } from '@/lib/core/decimal';
import { asEuros, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import { rateOf } from './contract';
import { priceEarlier } from './earlier';
import { productStep, readingOf, shown, type Item } from './item';
import { notEvaluatedIn, notEvaluatedNotes, requireCapacityPrice } from './not-evaluated';
import { pricePeriods, type PricedPeriod, type PricingContext } from './price-periods';
import { isWhatIf, qualityNotes, quoteNotes } from './quote-notes';
import type { QuoteRequest } from './request';
import type { Line, Quote, QuotePeriod } from './result';
import { settleYears } from './settle-years';
import type { Slice } from './slice';
import type { PricedSlice } from './stages';
import { priceGroup } from './traction';

function priceAll(
  decision: Decision,
  request: QuoteRequest,
  others: Decision[],
  note: PricingContext['note'],
): PricedPeriod[] {
  const context = { others, note, usageField: 'usage' };
  const periods = request.traction
    ? priceGroup(decision, request, request.traction, context)
    : pricePeriods(decision, request, context);
  const slices = [...priceEarlier(decision, request, others), ...periods].flatMap((period) => period.slices);
  settleYears(
    slices.filter(({ member }) => !member),
    request.supplied,
  );
  return periods;
}

/** Every charge of a request, unrounded and not yet explained. Unlike `quote`, it refuses a capacity without a price. */
export function priceRequest(
  decision: Decision,
  request: QuoteRequest,
  others: Decision[] = [],
  note: PricingContext['note'] = () => {},
): PricedPeriod[] {
  const periods = priceAll(decision, request, others, note);
  for (const { slices } of periods) slices.forEach(requireCapacityPrice);
  return periods;
}

/** The total that `quote` gives, without its explanations. */
export function quoteTotal(decision: Decision, request: QuoteRequest, others: Decision[] = []): Decimal {
  let total = ZERO;
  for (const { slices } of priceRequest(decision, request, others))
    for (const { items } of slices) for (const { amount } of items) total = total.plus(round(amount, 2));
  return total;
}

function toLine(item: Item, { from, to, contract, period }: Slice, point?: string): Line {
  const { quantity, unit, unitPrice, rule, steps = [], notes = [], band, peakAt } = item.explain();
  const amount = cents(item.amount);
  const { rate, decision } = item.under ?? contract;
  const fromReadings = unit !== 'month' && !unit.endsWith('-month');
  return {
    kind: item.kind,
    rate: rate.code,
    from,
    to,
    quantity: shown(quantity),
    unit,
    unitPrice: shown(unitPrice),
    amount,
    source: { decision: decision.number, clause: rule.clause },
    steps: [...steps, productStep(quantity, unit, unitPrice, amount)],
    notes: [...readingOf(rule), ...notes, ...(fromReadings ? qualityNotes([period]) : [])],
    ...(band && { band }),
    ...(point && { point }),
    ...(peakAt && { peakAt }),
  };
}

function kwhOf(slices: PricedSlice[]): string | null {
  return slices.length === 0 ? null : round(sum(slices.map(({ slice }) => slice.measure.kwh ?? 0)), 20).toFixed();
}

function toPeriod({ period, slices }: PricedPeriod, { traction }: QuoteRequest): QuotePeriod {
  const kwhOfMember = (index: number): string | null => kwhOf(slices.filter(({ member = 0 }) => member === index));
  const lines = slices.flatMap(({ items, slice, point }) =>
    items
      .toSorted((a, b) => LINE_KINDS.indexOf(a.kind) - LINE_KINDS.indexOf(b.kind))
      .map((item) => toLine(item, slice, point)),
  );
  const metered = slices.filter(
    ({ items, notEvaluated }) => !items.some(({ kind }) => kind === 'unmetered') && !notEvaluated.includes('unmetered'),
  );
  return {
    from: period.from,
    to: period.to,
    total: cents(sum(lines.map(({ amount }) => amount))),
    kwh: kwhOf(metered),
    ...(traction && { kwhByPoint: [kwhOfMember(0), ...traction.points.map((_, index) => kwhOfMember(index + 1))] }),
    lines,
    notEvaluated: notEvaluatedIn(slices),
  };
}

function withRebilling(
  result: Quote,
  decision: Decision,
  request: QuoteRequest,
  rate: string,
  others: Decision[],
): Quote {
  rateOf(decision, rate, 'billedRate');
  const changes = request.changes?.map((change) => ({ ...change, rate: undefined }));
  const billed = quoteTotal(decision, { ...request, rate, changes }, others);
  const rebilling = { rate, total: cents(billed), difference: cents(dec(result.total).minus(billed)) };
  const rule = decision.regimes.wrongRate;
  const figures = { rate, billed: asEuros(rebilling.total), difference: asEuros(rebilling.difference) };
  const note = rule
    ? msg(rule.backBilled ? 'pricing.rebilling.owed' : 'pricing.rebilling.forwardOnly', {
        ...figures,
        clause: rule.clause,
      })
    : msg('pricing.rebilling.noRule', figures);
  return { ...result, rebilling, notes: [...result.notes, note] };
}

/**
 * Prices a request under `decision`, line by line. `others` are the decisions that its changes name.
 * An unmet condition is a note; only what cannot be priced is refused.
 */
export function quote(decision: Decision, request: QuoteRequest, others: Decision[] = []): Quote {
  const notes: Message[] = [];
  const priced = priceAll(decision, request, others, (message) => notes.push(message));
  const periods = priced.map((period) => toPeriod(period, request));
  const lines = periods.flatMap((period) => period.lines);
  const own = priced.flatMap(({ slices }) => slices.filter(({ point }) => !point).map(({ slice }) => slice));
  const byKind = LINE_KINDS.flatMap((kind) => {
    const amounts = lines.filter((line) => line.kind === kind).map(({ amount }) => amount);
    return amounts.length > 0 ? [[kind, cents(sum(amounts))] as const] : [];
  });
  const result = {
    total: cents(sum(periods.map(({ total }) => total))),
    byKind: Object.fromEntries(byKind),
    notEvaluated: notEvaluatedIn(periods),
    periods,
    notes: uniqueMessages([
      ...notEvaluatedNotes(priced.flatMap(({ slices }) => slices)),
      ...quoteNotes(request, own),
      ...notes,
    ]),
    whatIf: own.some(isWhatIf),
    estimated: priced.some(({ slices }) => slices.some(({ slice }) => slice.period.quality?.estimated)),
  };
  return request.billedRate ? withRebilling(result, decision, request, request.billedRate, others) : result;
}
