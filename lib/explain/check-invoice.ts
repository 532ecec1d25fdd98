import { z } from 'zod';
import { cents, dec, percentOf, round, sum, type Decimal } from '@/lib/core/decimal';
import { signedDecimal } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asEuros, asNumber, asPrinted, msg, type Message, type MessageKey } from '@/lib/i18n/message';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema, type QuoteRequest } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import type { Decision } from '@/lib/tariff/decision';
import { LEVY_KINDS, type Levy } from '@/lib/tariff/levy';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import { mistakesFor, type Mistake, type MistakeKind } from './mistakes';
import { tryCosts, type Costs, type Setting } from './side';

export const INVOICE_KINDS = [...LINE_KINDS, ...LEVY_KINDS] as const;
export type InvoiceKind = (typeof INVOICE_KINDS)[number];

/** Lines of the same kind are added up. */
export const invoiceSchema = z
  .array(z.strictObject({ kind: z.enum(INVOICE_KINDS), amount: signedDecimal }))
  .min(1)
  .max(500);
export type Invoice = z.output<typeof invoiceSchema>;
export const checkRequestSchema = quoteRequestSchema.extend({ invoice: invoiceSchema });

type Diagnosis = [
  cause: MistakeKind | 'unit-slip' | 'vat-included' | 'rounding' | 'missing' | 'not-due' | 'unchecked' | 'unknown',
  text: Message,
];

export interface InvoiceLine {
  kind: InvoiceKind;
  invoiced: string;
  /** `null` where the data or the value needed to compute it is missing. */
  expected: string | null;
  /** Invoiced less expected. */
  difference: string | null;
}

export interface InvoiceFinding extends InvoiceLine {
  cause: Diagnosis[0];
  /** The likely cause alone. */
  why: Message;
  /** The same after the line's name and amounts. */
  text: Message;
}

export interface InvoiceCheck {
  /** Every line was checked and agrees, and none of the decision's charges is missing. */
  matches: boolean;
  lines: InvoiceLine[];
  /** The lines that differ or could not be checked. */
  findings: InvoiceFinding[];
  /** The bill as it should be. */
  bill: WholeBill;
}

/** The notes by which a quote says that it could not evaluate a kind of charge. */
const SKIPPED: Partial<Record<LineKind, MessageKey[]>> = {
  'rk-overrun': ['pricing.skipped.overruns'],
  'mrk-overrun': ['pricing.skipped.overruns', 'pricing.skipped.export'],
  'power-factor': ['pricing.skipped.powerFactor', 'pricing.skipped.powerFactorPeak', 'pricing.skipped.timeBands'],
  'reactive-supply': ['pricing.skipped.reactiveSupply'],
  'seasonal-settlement': ['pricing.seasonal.needsYear', 'pricing.seasonal.needsPeaks'],
  'utilisation-settlement': ['pricing.utilisation.needsYear'],
};

const SLIPS = [
  [1000, 'thousand'],
  [100, 'decimal'],
  [10, 'decimal'],
  [4, 'quarterHours'],
  [3, 'phases'],
] as const;

const isLineKind = (kind: InvoiceKind): kind is LineKind => (LINE_KINDS as readonly string[]).includes(kind);

/** The expected amount, or why there is none. */
function expectedOf(kind: InvoiceKind, bill: WholeBill): Decimal | Message {
  if (isLineKind(kind)) {
    const skipped = bill.notes.find(({ messageKey }) => SKIPPED[kind]?.includes(messageKey));
    return bill.byKind[kind] === undefined && skipped ? skipped : dec(bill.byKind[kind] ?? 0);
  }
  if (kind === 'vat') return bill.vat ? dec(bill.vat.amount) : msg('pricing.levy.noVat');
  const amounts = bill.levies.lines.filter((line) => line.kind === kind).map(({ amount }) => amount);
  return amounts.length > 0 && amounts.every((amount) => amount !== null)
    ? sum(amounts)
    : msg('pricing.levy.notIncluded');
}

/** `slack` is what rounding each line separately can amount to. */
function byFactor(
  kind: InvoiceKind,
  invoiced: Decimal,
  expected: Decimal,
  slack: Decimal,
  levies: Levy[],
): Diagnosis | undefined {
  const near = (larger: Decimal, smaller: Decimal, factor: Decimal | number): boolean =>
    larger.minus(smaller.times(factor)).abs().lte(slack.times(factor));
  for (const [factor, slip] of SLIPS) {
    if ((slip === 'phases') !== (kind === 'capacity') && factor < 10) continue;
    const way = near(invoiced, expected, factor) ? 'higher' : near(expected, invoiced, factor) ? 'lower' : undefined;
    if (way)
      return ['unit-slip', msg(`explain.slip.${way}`, { factor: asNumber(factor), why: msg(`explain.slip.${slip}`) })];
  }
  const rates = levies
    .filter((levy) => levy.kind === 'vat')
    .flatMap(({ bands }) => bands.flatMap(({ value }) => value ?? []));
  const percent = rates.find((rate) => near(invoiced, expected, percentOf(1, rate).plus(1)));
  return percent === undefined ? undefined : ['vat-included', msg('explain.slip.vat', { percent: asNumber(percent) })];
}

/** With no known mistake, the price and the quantity that the invoice implies still show where to look. */
function implied(kind: InvoiceKind, invoiced: Decimal, bill: WholeBill): Message {
  const lines = bill.periods.flatMap((period) => period.lines).filter((line) => line.kind === kind);
  const [first] = lines;
  const quantity = sum(lines.map((line) => line.quantity));
  if (
    !first ||
    first.unit === 'EUR' ||
    quantity.isZero() ||
    dec(first.unitPrice).isZero() ||
    lines.some((line) => line.unitPrice !== first.unitPrice)
  )
    return msg('explain.finding.unknown');
  const decimals = Math.max(4, first.unitPrice.split('.')[1]?.length ?? 0);
  return msg('explain.finding.implied', {
    unit: msg(`tariff.unit.${first.unit}`),
    price: asPrinted(first.unitPrice),
    impliedPrice: asNumber(round(invoiced.div(quantity), decimals)),
    quantity: asNumber(round(quantity, 3)),
    impliedQuantity: asNumber(round(invoiced.div(first.unitPrice), 3)),
    clause: first.source.clause,
  });
}

interface Evidence {
  setting: Setting;
  bill: WholeBill;
  levies: Levy[];
  known: Decision[];
  /** Each mistake is priced once, whatever the number of lines that it is tried on. */
  tried: Map<string, Costs>;
}

function costsOf({ setting, text }: Mistake, tried: Evidence['tried']): Costs {
  const key = JSON.stringify(text);
  if (!tried.has(key)) tried.set(key, tryCosts(setting));
  return tried.get(key);
}

/** A check prices its request some hundred times over, so it takes a smaller one than a quote does. */
export const MOST_CHECKED = 100;

function refuseLarge({ usage, changes = [], traction, earlier = [] }: QuoteRequest): void {
  const points = [{ usage }, ...(traction?.points ?? [])].map((point) => point.usage.length + changes.length);
  const size = [...points, ...earlier.map((bill) => 1 + (bill.changes?.length ?? 0))].reduce((a, b) => a + b);
  if (size > MOST_CHECKED) refuse(msg('explain.tooLarge', { limit: MOST_CHECKED }), 'usage');
}

function diagnose(
  kind: InvoiceKind,
  invoiced: Decimal,
  expected: Decimal,
  { setting, bill, levies, known, tried }: Evidence,
): Diagnosis {
  const slack = dec('0.005').times(bill.periods.length + 1);
  if (invoiced.minus(expected).abs().lte(slack)) return ['rounding', msg('explain.finding.rounding')];
  if (isLineKind(kind))
    for (const mistake of mistakesFor(kind, setting, known))
      if (!invoiced.isZero() && costsOf(mistake, tried)?.([kind]).minus(invoiced).abs().lte(slack))
        return [mistake.cause, mistake.text];
  if (expected.isZero()) return ['not-due', msg('explain.finding.notDue')];
  return byFactor(kind, invoiced, expected, slack, levies) ?? ['unknown', implied(kind, invoiced, bill)];
}

/**
 * Compares an invoice with what the decision gives. Levies and VAT are checked only where the invoice has them.
 * `known` are other published decisions, whose prices may have been used by mistake.
 */
export function checkInvoice(setting: Setting, invoice: Invoice, levies: Levy[], known: Decision[]): InvoiceCheck {
  const { decision, others, request } = setting;
  refuseLarge(request);
  const excise = invoice.some(({ kind }) => kind === 'excise') || request.levies?.excise;
  const bill = addLevies(
    quote(decision, request, others),
    { ...request, levies: { ...request.levies, excise } },
    levies,
  );
  const tried = new Map<string, Costs>();
  const lines: InvoiceLine[] = [];
  const findings: InvoiceFinding[] = [];

  for (const kind of INVOICE_KINDS) {
    const amounts = invoice.filter((line) => line.kind === kind).map(({ amount }) => amount);
    if (amounts.length === 0 && !(isLineKind(kind) && !dec(bill.byKind[kind] ?? 0).isZero())) continue;
    const invoiced = round(sum(amounts), 2);
    const expected = expectedOf(kind, bill);
    const name = msg(isLineKind(kind) ? `tariff.kind.${kind}` : `tariff.levy.${kind}`);
    if ('messageKey' in expected) {
      const line = { kind, invoiced: cents(invoiced), expected: null, difference: null };
      lines.push(line);
      if (!invoiced.isZero())
        findings.push({
          ...line,
          cause: 'unchecked',
          why: expected,
          text: msg('explain.finding.unchecked', { name, why: expected }),
        });
      continue;
    }
    const line = {
      kind,
      invoiced: cents(invoiced),
      expected: cents(expected),
      difference: cents(invoiced.minus(expected)),
    };
    lines.push(line);
    if (!invoiced.eq(expected)) {
      const [cause, why]: Diagnosis =
        amounts.length === 0
          ? ['missing', msg('explain.finding.missing')]
          : diagnose(kind, invoiced, expected, { setting, bill, levies, known, tried });
      const figures = {
        name,
        invoiced: asEuros(invoiced),
        expected: asEuros(expected),
        by: asEuros(invoiced.minus(expected).abs()),
        why,
      };
      findings.push({
        ...line,
        cause,
        why,
        text: msg(invoiced.gt(expected) ? 'explain.finding.tooHigh' : 'explain.finding.tooLow', figures),
      });
    }
  }
  return { matches: findings.length === 0, lines, findings, bill };
}
