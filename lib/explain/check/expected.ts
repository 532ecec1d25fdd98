import { monthOf } from '@/lib/core/calendar';
import { dec, sum, type Decimal } from '@/lib/core/decimal';
import { msg, type Message, type MessageKey } from '@/lib/i18n/message';
import { meteringOf } from '@/lib/pricing/contract';
import type { WholeBill } from '@/lib/pricing/result';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { agrees, figuresOf, isOnePiece } from './figures';
import { INVOICE_KINDS, isLineKind, linesIn, PER_KWH, totalOf, type Invoice, type InvoiceKind } from './invoice';
import { billedInPart } from './levy-days';
import { billOf, linesOf, tryBill, withRequest, type Scenario } from './scenario';
import { levyBands } from './wrong-prices';

/** The notes by which a quote says that it lacks the readings for a kind of charge. */
const SKIPPED: Partial<Record<LineKind, MessageKey[]>> = {
  'rk-overrun': ['pricing.skipped.overruns'],
  'mrk-overrun': ['pricing.skipped.overruns', 'pricing.skipped.export'],
  'power-factor': ['pricing.skipped.powerFactor', 'pricing.skipped.powerFactorPeak', 'pricing.skipped.timeBands'],
  'reactive-supply': ['pricing.skipped.reactiveSupply'],
  'seasonal-settlement': ['pricing.seasonal.needsYear', 'pricing.seasonal.needsPeaks'],
  'utilisation-settlement': ['pricing.utilisation.needsYear'],
  capacity: ['pricing.traction.notAtHand'],
};

/** The expected amount, or why there is none. */
function expectedOf(kind: InvoiceKind, bill: WholeBill): Decimal | Message {
  if (isLineKind(kind)) {
    if (bill.notEvaluated.includes(kind)) return msg('explain.finding.noPrice');
    const skipped = bill.notes.find(({ messageKey }) => SKIPPED[kind]?.includes(messageKey));
    return bill.byKind[kind] === undefined && skipped ? skipped : dec(bill.byKind[kind] ?? 0);
  }
  const amounts = linesOf(bill, kind).map(({ amount }) => amount);
  return amounts.length > 0 && amounts.every((amount) => amount !== null)
    ? sum(amounts)
    : msg('pricing.levy.notIncluded');
}

/** What each line but VAT should be. A levy for days that the request does not state is neither right nor wrong. */
export function expectationsOf(
  { levyDays = [] }: Scenario,
  bill: WholeBill,
  invoice: Invoice,
): [InvoiceKind, Decimal | Message][] {
  const inPart = billedInPart(
    PER_KWH.flatMap((kind) => {
      const [lines, expected] = [linesIn(invoice, kind), expectedOf(kind, bill)];
      if (lines.length === 0 || 'messageKey' in expected) return [];
      const { price } = lines.some(isOnePiece) ? {} : figuresOf(lines);
      const isPriceRight = price && agrees(price, figuresOf(linesOf(bill, kind)).price);
      return { kind, invoiced: totalOf(lines), expected, isPriceRight };
    }),
  );
  return INVOICE_KINDS.filter((kind) => kind !== 'vat').map((kind) => [
    kind,
    inPart.includes(kind) && !levyDays.some((days) => days.kind === kind)
      ? msg(kind === 'excise' ? 'explain.finding.partExcise' : 'explain.finding.partImbalance')
      : expectedOf(kind, bill),
  ]);
}

interface Assumption {
  scenario: Scenario;
  text: Message;
}

/** With no peak to go by, a quote takes an NN point to be read yearly, and then has no overrun or reactive charge. */
function readMonthly(scenario: Scenario): Assumption[] {
  const { point, usage } = scenario.request;
  if (
    point.metering ||
    meteringOf(scenario.request) !== 'C' ||
    usage.some(({ from, to }) => monthOf(from) !== monthOf(to))
  )
    return [];
  return [
    {
      scenario: withRequest(scenario, { point: { ...point, metering: 'A' } }),
      text: msg('explain.finding.readMonthly'),
    },
  ];
}

const bandsUnlessStated = (scenario: Scenario): Assumption[] =>
  scenario.request.levies?.yearlyKwh ? [] : levyBands(scenario);

/** The lines that a bill speaks against. A levy at the stated price is in the right band, whatever its quantity. */
function disputed(invoice: Invoice, bill: WholeBill): number {
  return INVOICE_KINDS.filter((kind) => {
    const lines = linesIn(invoice, kind);
    if (kind === 'vat' || lines.length === 0) return false;
    const [expected, { price }] = [expectedOf(kind, bill), figuresOf(lines)];
    if ('messageKey' in expected) return !isLineKind(kind);
    return (
      !expected.eq(totalOf(lines)) && (isLineKind(kind) || !price || !figuresOf(linesOf(bill, kind)).price?.eq(price))
    );
  }).length;
}

/** The bill as it should be. What the request leaves open is taken as the invoice has it, so that no guess of ours is its mistake. */
export function withUnstated(asked: Scenario, invoice: Invoice): { scenario: Scenario; bill: WholeBill } {
  const hasLevy = invoice.some(({ kind }) => kind && kind !== 'vat' && !isLineKind(kind));
  let best = { scenario: asked, bill: billOf(asked), notes: [] as Message[] };
  for (const assumptions of hasLevy ? [readMonthly, bandsUnlessStated] : [readMonthly]) {
    const { notes } = best;
    for (const { scenario, text } of assumptions(best.scenario)) {
      const count = disputed(invoice, best.bill);
      const bill = count > 0 && tryBill(scenario);
      if (bill && disputed(invoice, bill) < count) best = { scenario, bill, notes: [...notes, text] };
    }
  }
  return { scenario: best.scenario, bill: { ...best.bill, notes: [...best.bill.notes, ...best.notes] } };
}
