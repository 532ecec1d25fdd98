import { covers } from '@/lib/core/calendar';
import { dec, percentOf, round, sum, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import type { WholeBill } from '@/lib/pricing/result';
import { isForComparisonOnly, shippedLevies } from '@/lib/tariff/shipped-levies';
import type { Invoice } from './invoice';
import { plainly, type Diagnosis } from './lone-line';
import { STANDARD_VAT } from './slips';

interface VatCase {
  invoice: Invoice;
  bill: WholeBill;
  /** By how much the other lines are too high together. */
  excess: Decimal;
  /** Why they are. */
  cause: Diagnosis['cause'] | undefined;
}

const CENT = '0.01';

/** The rate depends on whether the electricity is billed with the distribution, so the one on file need not be the only right one. */
function isLawfulToo(percent: Decimal, { invoice, bill }: Pick<VatCase, 'invoice' | 'bill'>): boolean {
  if (bill.levyNotes.some(({ messageKey }) => messageKey === 'pricing.levy.vatWithSupply'))
    return percent.eq(STANDARD_VAT);
  const withSupply = shippedLevies.find(
    (levy) => isForComparisonOnly(levy) && bill.periods.every((period) => covers(levy, period)),
  )?.bands[0]?.value;
  const hasSupply = invoice.some(({ kind, aside }) => kind === 'excise' || (kind === null && aside !== 'advance'));
  return hasSupply && withSupply !== undefined && percent.eq(withSupply);
}

/** VAT is due on the invoice's own lines, those set aside among them, as they should have been. */
export function checkVat({ invoice, bill, excess, cause }: VatCase): {
  expected: Decimal | Message;
  diagnosis?: Diagnosis;
} {
  if (!bill.vat)
    return {
      expected:
        bill.levyNotes.find(({ messageKey }) => messageKey === 'pricing.levy.vatChanges') ?? msg('pricing.levy.noVat'),
    };
  const { percent } = bill.vat;
  const total = (ofVat: boolean): Decimal =>
    sum(invoice.filter(({ kind }) => (kind === 'vat') === ofVat).map(({ amount }) => amount));
  const [invoiced, net] = [round(total(true), 2), total(false)];
  const vatOn = (base: Decimal, rate: Decimal | string = percent): Decimal => round(percentOf(base, rate), 2);
  const isNear = (amount: Decimal): boolean => amount.minus(invoiced).abs().lte(CENT);
  // Someone who typed no levy may still have copied the VAT of the whole bill.
  if (invoiced.eq(bill.vat.amount) && excess.isZero()) return { expected: invoiced };
  const expected = vatOn(net.minus(excess));
  if (isNear(expected)) return { expected, diagnosis: plainly('rounding', msg('explain.finding.rounding')) };
  if (isNear(vatOn(net)))
    return { expected, diagnosis: plainly(cause ?? 'unknown', msg('explain.finding.vatFollows')) };
  const billed = net.gt(0) ? round(invoiced.times(100).div(net), 0) : dec(0);
  if (!isNear(vatOn(net, billed)))
    return {
      expected,
      diagnosis: plainly('unknown', msg('explain.finding.vatUnknown', { percent: asNumber(percent) })),
    };
  if (isLawfulToo(billed, { invoice, bill }))
    return {
      expected: vatOn(net.minus(excess), billed),
      diagnosis: plainly(cause ?? 'rounding', msg(cause ? 'explain.finding.vatFollows' : 'explain.finding.rounding')),
    };
  return {
    expected,
    diagnosis: plainly(
      'vat-rate',
      msg('explain.finding.vatRate', { billed: asNumber(billed), percent: asNumber(percent) }),
    ),
  };
}
