import { cents, sum, type Decimal } from '@/lib/core/decimal';
import type { Cell } from '@/lib/export/spreadsheet';
import type { Locale } from '@/lib/i18n/locale';
import { msg, type MessageKey } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { totalKwh } from '@/lib/readings/usage';
import { ENERGY_LEVY_KINDS } from '@/lib/tariff/levy';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import { chargedLines, chargeKey, sharesOf } from './charged';
import type { FrozenBill } from './frozen';
import { subtractShares, type VatShare } from './vat';

/** What one document adds to the books: on a correction, the differences. */
export interface Entry extends Omit<FrozenBill, 'inputs' | 'words' | 'seller'> {
  number: string;
  amounts: { kind: string; name: string; amount: string | null }[];
  shares: VatShare[];
  kwh: string;
}

function kwhOf(document: FrozenBill | undefined): Decimal {
  return totalKwh(!document || document.kind === 'cancellation' ? [] : document.inputs.request.usage);
}

export function entryOf(number: string, document: FrozenBill, previous: FrozenBill | undefined, locale: Locale): Entry {
  const { inputs, words, seller, ...head } = document;
  const amounts =
    words[locale].amendments?.map(({ kind, name, difference }) => ({ kind, name, amount: difference })) ??
    chargedLines(words[locale]).map(({ kind, name, amount }) => ({ kind, name, amount }));
  const shares = subtractShares(sharesOf(document), previous ? sharesOf(previous) : []);
  return { ...head, number, amounts, shares, kwh: kwhOf(document).minus(kwhOf(previous)).toFixed() };
}

type Amount = [header: string, of: (entry: Entry) => string];
type Column = [header: string, of: (entry: Entry) => Cell];
type Translate = (key: MessageKey, values?: Record<string, string>) => string;

/** A column for each kind of charge that occurs, as each goes to its own account. */
function amountColumns(entries: Entry[], t: Translate): Amount[] {
  const charged = new Map(
    entries.flatMap(({ amounts }) =>
      amounts.flatMap((line) => (line.amount ? [[chargeKey(line), line] as const] : [])),
    ),
  );
  const charges = [
    ...LINE_KINDS.map((kind) => [kind, t(`tariff.kind.${kind}`)] as const),
    ...ENERGY_LEVY_KINDS.map((kind) => [kind, t(`tariff.levy.${kind}`)] as const),
    ...[...charged].flatMap(([key, { kind, name }]) =>
      key === kind ? [] : [[key, t('billing.invoice.export.own', { name })] as const],
    ),
  ].filter(([key]) => charged.has(key));
  return [
    ...charges.map(([key, header]): Amount => [
      header,
      ({ amounts }) => cents(sum(amounts.map((line) => (chargeKey(line) === key && line.amount) || 0))),
    ]),
    ...(['net', 'vat', 'gross'] as const).map((name): Amount => [t(`billing.column.${name}`), ({ due }) => due[name]]),
  ];
}

/** The VAT return wants each rate apart. */
function rateColumns(entries: Entry[], t: Translate): Amount[] {
  const rates = [...new Set(entries.flatMap(({ shares }) => shares.map(({ percent }) => percent)))];
  return (rates.length > 1 ? rates : []).flatMap((percent) =>
    (['net', 'vat'] as const).map((name): Amount => [
      t(name === 'net' ? 'billing.invoice.view.base' : 'billing.view.vat', { percent }),
      ({ shares }) => shares.find((share) => share.percent === percent)?.[name] ?? '0.00',
    ]),
  );
}

const inEuros = ([header, of]: Amount): Column => [header, (entry) => ({ euros: of(entry) })];

/** A row per document under its headers, and the sum of each column of amounts. New columns go last. */
export function ledgerOf(entries: Entry[], locale: Locale): { rows: Cell[][]; totals: Cell[][] } {
  const t: Translate = (key, values) => say(locale, msg(key, values));
  const [amounts, rates] = [amountColumns(entries, t), rateColumns(entries, t)];
  const columns: Column[] = [
    [t('billing.column.number'), ({ number }) => number],
    [t('billing.column.kind'), ({ kind }) => t(`billing.kind.${kind}`)],
    [t('billing.column.corrects'), ({ corrects }) => corrects?.number],
    [t('billing.payment.issuedOn'), ({ issuedOn }) => issuedOn],
    [t('billing.payment.suppliedOn'), ({ to }) => to],
    [t('billing.payment.dueOn'), ({ dueOn }) => dueOn],
    [t('billing.column.from'), ({ from }) => from],
    [t('billing.column.to'), ({ to }) => to],
    [t('billing.party.buyer'), ({ buyer }) => buyer.name],
    ...(['ico', 'taxId', 'vatId'] as const).map((id): Column => [t(`billing.party.${id}`), ({ buyer }) => buyer[id]]),
    [t('billing.party.point'), ({ point }) => point.name],
    [t('billing.party.eic'), ({ point }) => point.eic],
    [t('billing.column.vatPercent'), ({ vatPercent, shares }) => (shares.length > 1 ? null : { number: vatPercent })],
    ...amounts.map(inEuros),
    ['kWh', ({ kwh }) => ({ number: kwh })],
    [t('operator.field.address'), ({ buyer }) => buyer.address],
    ...(['street', 'postcode', 'city', 'country'] as const).map((part): Column => [
      t(`operator.field.${part}`),
      ({ buyer }) => buyer.parts?.[part],
    ]),
    [t('billing.invoice.export.pointAddress'), ({ point }) => point.address],
    ...rates.map(inEuros),
  ];
  return {
    rows: [columns.map(([header]) => header), ...entries.map((entry) => columns.map(([, of]) => of(entry)))],
    totals: [
      [t('billing.column.item'), t('billing.column.amount')],
      ...[...amounts, ...rates].map(([header, of]) => [header, { euros: cents(sum(entries.map(of))) }]),
      ['kWh', { number: totalKwh(entries).toFixed() }],
    ],
  };
}
