import { cents, dec, round } from '@/lib/core/decimal';
import type { Formats } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import type { MessageKey } from '@/lib/i18n/message';
import { isCredit, sharesOf } from './charged';
import type { Amendment, ChargedLine, FrozenBill, ShownBill } from './frozen';
import { isFirstRelease } from './particulars';
import { NOTHING, subtractTotals, type Totals } from './totals';
import { subtractShares } from './vat';

// What a bill's page and its PDF both show.

export type Translate = (key: MessageKey, values?: Record<string, string>) => string;

export const titleOf = ({ name, detail }: ChargedLine): string => (detail ? `${name} · ${detail}` : name);

/** Three decimals, or a fourth where that one is worth a cent. */
export function roundedQuantity({ quantity, unitPrice }: Pick<ChargedLine, 'quantity' | 'unitPrice'>): string {
  if (!/\.\d{4}/.test(quantity)) return quantity;
  const [short, long] = [round(dec(quantity), 3), round(dec(quantity), 4)];
  return (cents(short.times(unitPrice ?? 0)) === cents(long.times(unitPrice ?? 0)) ? short : long).toFixed();
}

export function quantityOf(f: Formats, line: ChargedLine): string {
  return `${f.number(roundedQuantity(line))} ${line.unitName}`;
}

/** A price is in euros, except where euros are what it multiplies. */
export function priceOf(f: Formats, line: ChargedLine): string | undefined {
  if (line.unitPrice === null) return undefined;
  return 'unit' in line && line.unit === 'EUR' ? f.printed(line.unitPrice) : `${f.printed(line.unitPrice)} €`;
}

const isSettled = (document: FrozenBill): boolean => !isFirstRelease(document) && document.due.gross === NOTHING.gross;

/** The amount that a bill leads with. A credit is named as one, so it needs no minus. */
export function headlineOf(
  f: Formats,
  document: FrozenBill,
  t: Translate,
): Record<'label' | 'gross' | 'madeOf', string> {
  // "Nothing to pay" would seem to call the corrected bill off.
  if (document.corrects && isSettled(document))
    return {
      label: t('billing.invoice.view.noChange'),
      gross: f.euros(NOTHING.gross),
      madeOf: t('billing.invoice.view.stands'),
    };
  const { net, vat, gross } = isCredit(document) ? subtractTotals(NOTHING, document.due) : document.due;
  return {
    label: t(isCredit(document) ? 'billing.invoice.view.credit' : 'billing.view.toPay'),
    gross: f.euros(gross),
    madeOf:
      document.seller.vatPayer === false
        ? t('billing.invoice.view.noVat')
        : t('billing.view.madeOf', { net: f.euros(net), vat: f.euros(vat) }),
  };
}

export type BillRow = { line: ChargedLine } | { label: string; amount: string; isTotal: boolean } | { heading: string };

/** What follows the decision's lines: levies, the operator's own lines under their heading, VAT and the totals. */
export function rowsAfterCharges(f: Formats, document: FrozenBill, locale: Locale, t: Translate): BillRow[] {
  const { levies, own = [] } = document.words[locale];
  const { charges, totals, seller } = document;
  const total = (label: MessageKey, amount: string): BillRow => ({ label: t(label), amount, isTotal: true });
  const lines = [
    ...levies.map((line) => ({ line })),
    ...(own.length > 0 ? [{ heading: t('billing.invoice.view.own') }] : []),
    ...own.map((line) => ({ line })),
  ];
  const body = lines.length > 0 ? [total('common.quote.charges', charges), ...lines] : [];
  if (seller.vatPayer === false) return [...body, total('billing.invoice.view.total', totals.gross)];
  const vat = sharesOf(document).map(({ percent, net, vat: amount }, _, { length }) => {
    const values = { percent: f.number(percent), net: f.euros(net) };
    return { label: t(length > 1 ? 'billing.invoice.view.vatOn' : 'billing.view.vat', values), amount, isTotal: false };
  });
  return [...body, total('common.quote.net', totals.net), ...vat, total('common.quote.gross', totals.gross)];
}

/** On a bill with several VAT rates, each line names its own. */
export function ratedTitle(f: Formats, line: ChargedLine, t: Translate): string {
  const { vatPercent } = line;
  if (!vatPercent) return titleOf(line);
  return `${titleOf(line)} · ${t('billing.view.vat', { percent: f.number(vatPercent) }).replaceAll(' ', '\u00a0')}`;
}

/** A difference, with its sign either way. */
export function signedEuros(f: Formats, amount: string): string {
  return `${/^[0.]+$|^-/.test(amount) ? '' : '+'}${f.euros(amount)}`;
}

type AmendmentRow = Omit<Amendment, 'kind'> & { isTotal?: boolean };

/** VAT Act 74(1)(g): a correction gives the base and the tax of each rate. */
function vatRows(f: Formats, document: FrozenBill, t: Translate): AmendmentRow[] | undefined {
  const [before, after] = [document.corrects?.vat, document.vat];
  if (!before || !after) return undefined;
  return subtractShares(after, before).flatMap(({ percent, ...moved }, _, { length }) =>
    (length > 1 ? (['net', 'vat'] as const) : (['vat'] as const)).map((sum) => {
      const of = (shares: typeof after): string => shares.find((share) => share.percent === percent)?.[sum] ?? '0.00';
      const name = t(sum === 'net' ? 'billing.invoice.view.base' : 'billing.view.vat', { percent: f.number(percent) });
      return { name, before: of(before), after: of(after), difference: moved[sum] };
    }),
  );
}

/** A correction's changed charges, then what they make of the net total, VAT and the whole. */
export function amendmentRows(f: Formats, document: FrozenBill, locale: Locale, t: Translate): AmendmentRow[] {
  const { words, corrects, totals, due, seller } = document;
  const { amendments = [] } = words[locale];
  if (!corrects || amendments.length === 0) return [];
  const row = (sum: keyof Totals, label: MessageKey): AmendmentRow => ({
    ...{ name: t(label), before: corrects.totals[sum], after: totals[sum], difference: due[sum] },
    isTotal: sum !== 'vat',
  });
  if (seller.vatPayer === false) return [...amendments, row('gross', 'billing.invoice.view.total')];
  const vat = vatRows(f, document, t) ?? [row('vat', 'billing.column.vat')];
  return [...amendments, row('net', 'common.quote.net'), ...vat, row('gross', 'common.quote.gross')];
}

/** The reason for a correction, and the original where it corrects a correction. */
export function reasonOf(f: Formats, { words, corrects }: FrozenBill, locale: Locale, t: Translate): string {
  const because = t('billing.view.because', { causes: f.list(words[locale].causes ?? []) });
  return corrects?.original
    ? `${because} ${t('billing.invoice.view.original', { number: corrects.original })}`
    : because;
}

/** What the law has every bill say about its seller. */
export function imprintOf({ seller: { registerEntry, qualityStandards } }: FrozenBill, t: Translate): string[] {
  return [
    ...(registerEntry ? [t('billing.invoice.view.registerEntry', { entry: registerEntry })] : []),
    ...(qualityStandards ? [t('billing.invoice.view.qualityStandards', { place: qualityStandards })] : []),
  ];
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
  const payable = number && !isCredit(document) && !isSettled(document);
  const values = {
    period: `${f.day(from)} – ${f.day(to)}`,
    suppliedOn: f.day(to),
    issuedOn: number && f.day(issuedOn),
    dueOn: number && !isSettled(document) && f.day(dueOn),
    symbol: payable && number,
    iban: payable && seller.iban && printedIban(seller.iban),
  };
  return (Object.keys(values) as (keyof typeof values)[]).flatMap((name) => {
    const value = values[name];
    return value ? [{ label: `billing.payment.${name}` as const, value }] : [];
  });
}
