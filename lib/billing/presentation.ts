import type { Formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import type { MessageKey } from '@/lib/i18n/message';
import type { Amendment, BillLevy, BillLine, FrozenBill, ShownBill } from './frozen';
import { NOTHING, subtractTotals, type Totals } from './totals';

// What a bill's page and its PDF both show.

export const titleOf = ({ name, detail }: BillLine | BillLevy): string => (detail ? `${name} · ${detail}` : name);

export function quantityOf(f: Formats, { quantity, unitName }: BillLine | BillLevy): string {
  return `${f.number(quantity, 8)} ${unitName}`;
}

/** A price is in euros, except where euros are what it multiplies. */
export function priceOf(f: Formats, line: BillLine | BillLevy): string | undefined {
  if (line.unitPrice === null) return undefined;
  return 'unit' in line && line.unit === 'EUR' ? f.printed(line.unitPrice) : `${f.printed(line.unitPrice)} €`;
}

const isCredit = ({ due }: FrozenBill): boolean => due.gross.startsWith('-');

/** The amount that a bill leads with. A credit is named as one, so it needs no minus. */
export function headlineOf(f: Formats, document: FrozenBill): { label: MessageKey } & Totals {
  const { net, vat, gross } = isCredit(document) ? subtractTotals(NOTHING, document.due) : document.due;
  const label = isCredit(document) ? 'billing.view.credit' : 'billing.view.toPay';
  return { label, net: f.euros(net), vat: f.euros(vat), gross: f.euros(gross) };
}

/** A difference, with its sign either way. */
export function signedEuros(f: Formats, amount: string): string {
  return `${/^[0.]+$|^-/.test(amount) ? '' : '+'}${f.euros(amount)}`;
}

type AmendmentRow = Omit<Amendment, 'kind'> & { isTotal?: boolean };

/** A correction's changed charges, then what they make of the net total, VAT and the whole. */
export function amendmentRows(
  { words, corrects, totals, due }: FrozenBill,
  locale: Locale,
  t: (key: MessageKey) => string,
): AmendmentRow[] {
  if (!corrects) return [];
  const labels = { net: 'common.quote.net', vat: 'billing.column.vat', gross: 'common.quote.gross' } as const;
  const sums = (['net', 'vat', 'gross'] as const).map((sum) => ({
    name: t(labels[sum]),
    before: corrects.totals[sum],
    after: totals[sum],
    difference: due[sum],
    isTotal: sum !== 'vat',
  }));
  return [...(words[locale].amendments ?? []), ...sums];
}

interface Labelled {
  label: MessageKey;
  value: string;
}

export interface PartyBlock {
  heading: MessageKey;
  name: string;
  address: string;
  details: Labelled[];
}

export function partyBlocks({ seller, buyer, point }: FrozenBill): PartyBlock[] {
  const block = (role: 'seller' | 'buyer' | 'point', party: typeof point | typeof buyer): PartyBlock => {
    const known: Partial<typeof seller & typeof point> = party;
    const details = (['ico', 'taxId', 'vatId', 'eic', 'email', 'phone'] as const).flatMap((name) => {
      const value = known[name];
      return value ? [{ label: `billing.party.${name}` as const, value }] : [];
    });
    return { heading: `billing.party.${role}`, name: party.name, address: party.address, details };
  };
  return [block('seller', seller), block('buyer', buyer), block('point', point)];
}

/** In groups of four, as banks print it. */
const printedIban = (iban: string): string => iban.replace(/\s/g, '').replace(/.{4}(?=.)/g, '$& ');

/** A draft has no dates yet, and a credit is not paid to the operator. */
export function paymentFacts(f: Formats, { number, document }: ShownBill): Labelled[] {
  const { from, to, issuedOn, dueOn, seller } = document;
  const payable = number && !isCredit(document);
  const values = {
    period: `${f.day(from)} – ${f.day(to)}`,
    suppliedOn: f.day(to),
    issuedOn: number && f.day(issuedOn),
    dueOn: number && f.day(dueOn),
    symbol: payable && number,
    iban: payable && seller.iban && printedIban(seller.iban),
  };
  return (Object.keys(values) as (keyof typeof values)[]).flatMap((name) => {
    const value = values[name];
    return value ? [{ label: `billing.payment.${name}` as const, value }] : [];
  });
}
