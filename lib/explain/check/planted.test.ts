import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, monthRange } from '@/lib/core/calendar';
import { cents, dec } from '@/lib/core/decimal';
import { parseInput } from '@/lib/core/input';
import { isRefusal } from '@/lib/core/refusal';
import { worded } from '@/lib/i18n/say';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { shippedDecision, shippedDecisions, shippedLevies } from '@/test/shipped';
import { checkInvoice } from '../check-invoice';

const whole = (min, max) => fc.integer({ min, max });
const breakers = fc.constantFrom('1x25', '3x16', '3x25', '3x32', '3x40', '3x63', '3x100', '3x200', '3x315');

const draws = fc.record({
  site: fc.constantFrom(
    ['0107/2018/E', 2019, ['C1', 'C2', 'C3', 'C4', 'C5', 'C6']],
    ['0276/2016/E', 2016, ['C1', 'C2', 'C3', 'C4', 'C7']],
    ['0375/2017/E', 2020, ['X3-C2']],
    ['0198/2021/E', 2022, ['C2-X3']],
    ['0198/2021/E', 2022, ['X2', 'X2-S']],
    ['0198/2021/E', 2022, ['X2', 'X2-S']],
  ),
  picks: fc.tuple(whole(0, 99), whole(0, 99)),
  yearly: fc.boolean(),
  month: whole(2, 11),
  firstDay: fc.constantFrom(1, 1, 1, 7, 16),
  breaker: breakers,
  otherBreaker: breakers,
  kwh: whole(500, 90_000),
  ntPercent: whole(10, 80),
  rk: whole(20, 80),
  otherRk: whole(20, 100),
  peak: whole(1500, 8500),
  tgPercent: whole(10, 90),
  percent: fc.oneof(fc.constantFrom(120, 110, 200, 50), whole(40, 250)),
  days: whole(1, 12),
  stated: fc.boolean(),
  levied: fc.boolean(),
});

function requestOf({ site: [decision, year, rates], picks, ...draw }) {
  const rate = rates[picks[0] % rates.length];
  const isVn = rate.startsWith('X2');
  const month = `${year}-${String(draw.month).padStart(2, '0')}`;
  const yearly = draw.yearly && !isVn;
  const days = { from: addDays(`${month}-01`, draw.firstDay - 1), to: yearly ? `${year}-12-31` : monthRange(month).to };
  const energy = { kwh: draw.kwh, ntKwh: Math.round((draw.kwh * draw.ntPercent) / 100) };
  const measured = { peakKw: draw.peak / 10, inductiveKvarh: Math.round((draw.kwh * draw.tgPercent) / 100) };
  const point = isVn
    ? { voltage: 'VN', mrkKw: 1000, rk: { kw: draw.rk * 10, type: '12m' } }
    : { voltage: 'NN', metering: 'C', breaker: draw.breaker };
  return { decision, rate, point, usage: [{ ...days, ...energy, ...(isVn && measured) }] };
}

/** An invented decision of the year before, with each price lower by its own few percent. */
function yearBefore(decision) {
  let count = 0;
  const cheaper = (key, value) =>
    /^(price|vt|nt|12m|3m|1m|perKw|perAmp\w+)$/.test(key) && typeof value === 'string'
      ? dec(value)
          .times(97 - (count++ % 7))
          .div(100)
          .toFixed(6)
      : value;
  return {
    ...JSON.parse(JSON.stringify(decision, cheaper)),
    number: `9${decision.number.slice(1)}`,
    validTo: addDays(decision.validFrom, -1),
  };
}
const earlier = new Map(shippedDecisions.map((decision) => [decision.number, yearBefore(decision)]));
const known = [...shippedDecisions, ...earlier.values()];

function invoiceOf(input, draw, decision = shippedDecision(input.decision)) {
  const request = parseInput(quoteRequestSchema, input);
  const { periods, levies } = addLevies(quote(decision, request), request, shippedLevies);
  const lines = [...periods[0].lines, ...(draw.levied ? levies.lines.filter(({ amount }) => amount) : [])];
  return lines.map(({ kind, amount, quantity, unitPrice }) => ({
    kind,
    amount,
    ...(draw.stated && { quantity, unitPrice }),
  }));
}

const withPeriod = (request, changed) => ({ ...request, usage: [{ ...request.usage[0], ...changed }] });
const times = (line, by) => ({
  ...line,
  amount: cents(dec(line.amount).times(by)),
  unitPrice: line.unitPrice && dec(line.unitPrice).times(by).toFixed(),
});

/** Each gives the invoice with that mistake in it, or nothing where the point cannot have it. */
const PLANTS = {
  quantity(request, draw) {
    const [{ kwh, ntKwh }] = request.usage;
    const scale = (value) => Math.round((value * draw.percent) / 100);
    const misread = draw.picks[1] % 2 ? { kwh: scale(kwh), ntKwh: scale(ntKwh) } : { kwh: scale(kwh - ntKwh) + ntKwh };
    return invoiceOf(withPeriod(request, misread), draw);
  },
  rk: (request, draw) =>
    request.point.rk &&
    invoiceOf({ ...request, point: { ...request.point, rk: { kw: draw.otherRk * 10, type: '12m' } } }, draw),
  'breaker-band': (request, draw) =>
    request.point.breaker && invoiceOf({ ...request, point: { ...request.point, breaker: draw.otherBreaker } }, draw),
  'other-rate': (request, draw) =>
    invoiceOf({ ...request, rate: draw.site[2][draw.picks[1] % draw.site[2].length] }, draw),
  'other-prices': (request, draw) => invoiceOf(request, draw, earlier.get(request.decision)),
  proration(request, draw) {
    const [{ from, to }] = request.usage;
    const days =
      draw.firstDay > 1 && draw.picks[1] % 2 ? { from: monthRange(from).from } : { to: addDays(to, -draw.days) };
    return invoiceOf(withPeriod(request, days), draw);
  },
  'unit-slip'(request, draw) {
    const lines = invoiceOf(request, draw);
    const slipped = draw.picks[1] % 2 ? /^losses/ : /^energy|^losses/;
    return lines.map((line) => (slipped.test(line.kind) ? times(line, ['1000', '10', '0.1'][draw.days % 3]) : line));
  },
  'vat-included': (request, draw) => invoiceOf(request, draw).map((line) => times(line, '1.2')),
};

function outcomeOf(cause, draw) {
  const input = requestOf(draw);
  const request = parseInput(quoteRequestSchema, input);
  const check = (invoice) =>
    checkInvoice({ decision: shippedDecision(input.decision), request }, invoice, shippedLevies, known);
  let invoice;
  try {
    invoice = PLANTS[cause](input, draw);
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  if (!invoice) return undefined;
  expect(check(invoiceOf(input, draw)).findings.filter((finding) => finding.cause !== 'unchecked')).toEqual([]);
  const { findings } = check(invoice);
  worded('sk', findings);
  const said = findings
    .flatMap((finding) => [finding.cause, ...finding.alternatives])
    .filter((each) => !['rounding', 'unchecked'].includes(each));
  // The same band of a breaker table, say, is no mistake in the amounts.
  if (said.length === 0) return undefined;
  const outcome = said.includes(cause) ? 'named' : said.every((each) => each === 'unknown') ? 'silent' : 'false';
  return { outcome, ...(outcome !== 'named' && { input, invoice, said }) };
}

it.each(Object.keys(PLANTS))(
  'names a planted %s in 95 of 100 invoices, and never only a false cause',
  (cause) => {
    const outcomes = fc.sample(draws, { seed: 18, numRuns: 60 }).flatMap((draw) => outcomeOf(cause, draw) ?? []);
    expect(outcomes.length).toBeGreaterThan(10);
    expect(outcomes.filter(({ outcome }) => outcome === 'false')).toEqual([]);
    expect(outcomes.filter(({ outcome }) => outcome === 'named').length / outcomes.length).toBeGreaterThanOrEqual(0.95);
  },
  60_000,
);
