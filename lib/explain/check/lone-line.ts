import { dec, round, sum, type Decimal } from '@/lib/core/decimal';
import { asEuros, asNumber, asPrinted, msg, type Message, type MessageValue } from '@/lib/i18n/message';
import type { WholeBill } from '@/lib/pricing/result';
import { agrees, figuresOf, scaleBetween } from './figures';
import type { InvoiceKind } from './invoice';
import type { Claim, Clues, MistakeKind } from './mistake';
import { linesOf } from './scenario';
import type { Found } from './search';
import { isMultiple, vatRates, withVat } from './slips';

export type FindingCause =
  MistakeKind | 'unit-price' | 'arithmetic' | 'vat-rate' | 'rounding' | 'missing' | 'not-due' | 'unchecked' | 'unknown';

export interface Diagnosis {
  cause: FindingCause;
  /** Other causes that fit as well. */
  alternatives: FindingCause[];
  why: Message;
}

export const plainly = (cause: FindingCause, why: Message): Diagnosis => ({ cause, alternatives: [], why });

/** The causes that fit equally, the first of them leading. */
export function among([first, ...others]: Pick<Found, 'cause' | 'text'>[]): Diagnosis | undefined {
  if (!first) return undefined;
  return {
    cause: first.cause,
    alternatives: [...new Set(others.map(({ cause }) => cause))].filter((cause) => cause !== first.cause),
    why: others.reduce((said, { text }) => msg('explain.finding.or', { said, text }), first.text),
  };
}

/** The price and the quantity that the amount implies, in the units of our own line. */
function impliedBy(kind: InvoiceKind, invoiced: Decimal, bill: WholeBill): Record<string, MessageValue> | undefined {
  const lines = linesOf(bill, kind);
  const [first] = lines;
  const quantity = sum(lines.map((line) => line.quantity));
  const price = first?.unitPrice;
  if (!first || !price || first.unit === 'EUR' || quantity.isZero() || dec(price).isZero()) return undefined;
  if (lines.some((line) => line.unitPrice !== price)) return undefined;
  return {
    unit: msg(`tariff.unit.${first.unit}`),
    price: asPrinted(price),
    impliedPrice: asNumber(round(invoiced.div(quantity), Math.max(4, price.split('.')[1]?.length ?? 0))),
    quantity: asNumber(round(quantity, 3)),
    impliedQuantity: asNumber(round(invoiced.div(price), 3)),
    clause: typeof first.source === 'string' ? first.source : (first.source?.clause ?? ''),
  };
}

/** Which of a line's own figures is not ours, where the invoice states them. */
function byStatement(kind: InvoiceKind, { amount, stated = {}, slack }: Claim, bill: WholeBill): Diagnosis | undefined {
  const { quantity, price } = stated;
  const [first] = linesOf(bill, kind);
  const ours = figuresOf(linesOf(bill, kind));
  const implied = impliedBy(kind, amount, bill);
  const [sameQuantity, samePrice] = [agrees(quantity, ours.quantity), agrees(price, ours.price)];
  if (quantity && price) {
    const product = quantity.times(price);
    if (
      product.minus(amount).abs().gt(slack.times(2)) &&
      ((sameQuantity && samePrice && ours.quantity?.eq(quantity) && ours.price?.eq(price)) || !agrees(product, amount))
    ) {
      const figures = { quantity: asNumber(quantity), price: asNumber(price), product: asEuros(round(product, 2)) };
      return plainly('arithmetic', msg('explain.finding.arithmetic', figures));
    }
  }
  if (!implied || !first || !ours.quantity) return undefined;
  // The stated price is exact, and the amount gives it only as nearly as its cents allow.
  const scale = scaleBetween(price, amount.div(sum(linesOf(bill, kind).map((line) => line.quantity))));
  const exact: Record<string, MessageValue> = price && scale ? { impliedPrice: asNumber(price.times(scale)) } : {};
  if (sameQuantity && !(samePrice && price && ours.price?.eq(price)))
    return plainly('unit-price', msg('explain.finding.price', { ...implied, ...exact }));
  return samePrice ? plainly('quantity', msg('explain.finding.quantity', implied)) : undefined;
}

/** What can be said of a differing line that no mistake in the invoice as a whole explains. */
export function diagnoseAlone(
  kind: InvoiceKind,
  claim: Claim,
  bill: WholeBill,
  clues: Pick<Clues, 'scenario' | 'priced' | 'claims'>,
  partial: Found[],
): Diagnosis {
  if (!claim.stated) return plainly('missing', msg('explain.finding.missing'));
  if (clues.priced.amount(kind).isZero()) return plainly('not-due', msg('explain.finding.notDue'));
  const known = among(partial.filter(({ kinds }) => kinds.includes(kind)));
  if (known) return { ...known, why: msg('explain.finding.alone', { why: known.why }) };
  const stated = byStatement(kind, claim, bill);
  if (stated) return stated;
  const implied = impliedBy(kind, claim.amount, bill);
  const why = implied ? msg('explain.finding.implied', implied) : msg('explain.finding.unknown');
  const percent = vatRates(clues.scenario).find((rate) => isMultiple(clues, kind, withVat(rate)));
  // Another line that is just as much higher points to a common cause, and that is not VAT on only those.
  const isOnly =
    percent && [...clues.claims.keys()].filter((each) => isMultiple(clues, each, withVat(percent))).length === 1;
  return isOnly
    ? {
        cause: 'vat-included',
        alternatives: ['unit-price'],
        why: msg('explain.finding.vatAlone', { percent: asNumber(percent) }),
      }
    : plainly('unknown', why);
}
