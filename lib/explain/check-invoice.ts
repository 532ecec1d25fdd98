import { cents, dec, sum, ZERO, type Decimal } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asEuros, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import { quoteRequestSchema, type QuoteRequest } from '@/lib/pricing/request';
import type { WholeBill } from '@/lib/pricing/result';
import type { Decision } from '@/lib/tariff/decision';
import type { Levy } from '@/lib/tariff/levy';
import { expectationsOf, withUnstated } from './check/expected';
import { figuresOf, isOnePiece } from './check/figures';
import { invoiceSchema, isLineKind, linesIn, totalOf, type Invoice, type InvoiceKind } from './check/invoice';
import { levyDaysSchema } from './check/levy-days';
import { among, diagnoseAlone, plainly, type Diagnosis } from './check/lone-line';
import type { Claim } from './check/mistake';
import { linesOf, priceScenario, withRequest, type Scenario } from './check/scenario';
import { searchMistakes, type Found } from './check/search';
import { checkVat } from './check/vat';
import type { Setting } from './side';

export const checkRequestSchema = quoteRequestSchema.extend({
  invoice: invoiceSchema,
  levyDays: levyDaysSchema.optional(),
});

export interface InvoiceLine {
  kind: InvoiceKind;
  invoiced: string;
  /** `null` where the data or the value needed to compute it is missing. */
  expected: string | null;
  /** Invoiced less expected. */
  difference: string | null;
}

export interface InvoiceFinding extends InvoiceLine, Diagnosis {
  /** The line's name and amounts, and then `why`. */
  text: Message;
}

export interface InvoiceCheck {
  /** Every line was checked and agrees, and none of the decision's charges is missing. */
  matches: boolean;
  lines: InvoiceLine[];
  /** The lines that differ or could not be checked. */
  findings: InvoiceFinding[];
  /** The fewest mistakes that give the differing lines together. Several entries fit equally well. */
  explanations: { mistakes: Pick<Found, 'cause' | 'billed' | 'kinds' | 'text'>[] }[];
  /** The differing lines that no cause was found for. */
  unexplained: InvoiceKind[];
  /** The lines that have no kind, and so were not checked. */
  setAside: { count: number; amount: string };
  /** The bill as it should be. */
  bill: WholeBill;
}

/** A check prices its request some hundred times over, so it takes a smaller one than a quote does. */
export const MOST_CHECKED = 100;
/** The periods that a search may price in all, but never fewer scenarios than one mistake needs. */
const SEARCH = { periods: 3000, leastScenarios: 150 };

function sizeOf({ usage, changes = [], traction, earlier = [] }: QuoteRequest): number {
  const points = [{ usage }, ...(traction?.points ?? [])].map((point) => point.usage.length + changes.length);
  return [...points, ...earlier.map((bill) => 1 + (bill.changes?.length ?? 0))].reduce((a, b) => a + b);
}

function claimOf(lines: Invoice, ours: number): Claim {
  const stated = lines.some(isOnePiece) ? {} : figuresOf(lines);
  const slack = dec('0.005').times(Math.max(1, ours, lines.length) + 1);
  const isRepeated = new Set(lines.map(({ amount }) => dec(amount).toFixed())).size < lines.length;
  return { amount: totalOf(lines), slack, isRepeated, ...(lines.length > 0 && { stated }) };
}

/** What the equally good explanations say of one line. */
function byExplanations(kind: InvoiceKind, explanations: Found[][]): Diagnosis | undefined {
  const said = explanations.flatMap((mistakes) => {
    const [first, ...others] = mistakes.filter(({ kinds }) => kinds.includes(kind));
    if (!first) return [];
    return {
      cause: first.cause,
      text: others.reduce((and, { text }) => msg('explain.finding.and', { said: and, text }), first.text),
    };
  });
  const texts = uniqueMessages(said.map(({ text }) => text));
  return among(said.filter(({ text }) => texts.includes(text)));
}

function judge(
  kind: InvoiceKind,
  invoiced: Decimal,
  expected: Decimal | Message,
  diagnose: () => Diagnosis,
): [InvoiceLine, InvoiceFinding?] {
  const name = msg(isLineKind(kind) ? `tariff.kind.${kind}` : `tariff.levy.${kind}`);
  if ('messageKey' in expected) {
    const line = { kind, invoiced: cents(invoiced), expected: null, difference: null };
    const text = msg('explain.finding.unchecked', { name, why: expected });
    return invoiced.isZero() ? [line] : [line, { ...line, ...plainly('unchecked', expected), text }];
  }
  const difference = invoiced.minus(expected);
  const line = { kind, invoiced: cents(invoiced), expected: cents(expected), difference: cents(difference) };
  if (difference.isZero()) return [line];
  const diagnosis = diagnose();
  const figures = { name, invoiced: asEuros(invoiced), expected: asEuros(expected), by: asEuros(difference.abs()) };
  const text = msg(difference.gt(0) ? 'explain.finding.tooHigh' : 'explain.finding.tooLow', {
    ...figures,
    why: diagnosis.why,
  });
  return [line, { ...line, ...diagnosis, text }];
}

/**
 * Compares an invoice with what the decision gives, and looks for the fewest mistakes that explain all of it.
 * Levies and VAT are checked only where the invoice has them. `known` are other published decisions, whose prices may
 * have been used by mistake.
 */
export function checkInvoice(
  setting: Setting & Pick<Scenario, 'levyDays'>,
  invoice: Invoice,
  levies: Levy[],
  known: Decision[],
): InvoiceCheck {
  const { request } = setting;
  const size = sizeOf(request);
  if (size > MOST_CHECKED) refuse(msg('explain.tooLarge', { limit: MOST_CHECKED }), 'usage');
  if (invoice.length > 0 && invoice.every(({ kind }) => kind === null))
    refuse(msg('explain.nothingToCheck'), 'invoice');
  const excise = linesIn(invoice, 'excise').length > 0 || request.levies?.excise;
  const asked = withRequest({ ...setting, levies }, { levies: { ...request.levies, excise } });
  const { scenario, bill } = withUnstated(asked, invoice);

  const expectations = expectationsOf(scenario, bill, invoice);
  // A charge that neither side has is a claim too: a mistake that would have added it was not made.
  const claims = new Map(
    expectations
      .filter(
        ([kind, expected]) => !('messageKey' in expected) && (isLineKind(kind) || linesIn(invoice, kind).length > 0),
      )
      .map(([kind]) => [
        kind,
        claimOf(linesIn(invoice, kind), Math.max(bill.periods.length, linesOf(bill, kind).length)),
      ]),
  );
  const priced = priceScenario(scenario);
  if (!priced) throw new Error('A request that was quoted must be priced');
  const pricings = Math.max(SEARCH.leastScenarios, SEARCH.periods / size);
  const { explanations, partial } = searchMistakes(
    scenario,
    priced,
    claims,
    [...(setting.others ?? []), ...known],
    pricings,
  );

  const judged = expectations.flatMap(([kind, expected]) => {
    const lines = linesIn(invoice, kind);
    const claim = claims.get(kind);
    if (lines.length === 0 && (!claim || priced.amount(kind).isZero())) return [];
    const diagnose = (): Diagnosis =>
      !claim || (claim.stated && claim.amount.minus(priced.amount(kind)).abs().lte(claim.slack))
        ? plainly('rounding', msg('explain.finding.rounding'))
        : (byExplanations(kind, explanations) ??
          diagnoseAlone(kind, claim, bill, { scenario, priced, claims }, partial));
    return [judge(kind, totalOf(lines), expected, diagnose)];
  });
  if (linesIn(invoice, 'vat').length > 0) {
    const excess = sum(judged.map(([line]) => line.difference ?? ZERO));
    const cause = judged.find(([line, finding]) => finding && line.difference)?.[1]?.cause;
    const { expected, diagnosis = plainly('unknown', msg('explain.finding.unknown')) } = checkVat({
      invoice,
      bill,
      excess,
      cause,
    });
    judged.push(judge('vat', totalOf(linesIn(invoice, 'vat')), expected, () => diagnosis));
  }

  const findings = judged.flatMap(([, finding]) => finding ?? []);
  const aside = linesIn(invoice, null);
  return {
    matches: findings.length === 0,
    lines: judged.map(([line]) => line),
    findings,
    explanations: explanations.map((found) => ({
      mistakes: found.map(({ cause, billed, kinds, text }) => ({ cause, billed, kinds, text })),
    })),
    unexplained: findings.filter(({ cause }) => cause === 'unknown').map(({ kind }) => kind),
    setAside: { count: aside.length, amount: cents(totalOf(aside)) },
    bill,
  };
}
