import { extentOf, isDay, type Day, type DayRange } from '@/lib/core/calendar';
import { cents, dec, round, sum, type Decimal } from '@/lib/core/decimal';
import { isEic } from '@/lib/core/eic';
import { refuse } from '@/lib/core/refusal';
import { asEuros, asNumber, msg, type Message } from '@/lib/i18n/message';
import { LONGEST_NAME, LONGEST_UNIT, MOST_LINES } from '../check/invoice';
import { recognise, type Recognised } from './line-kind';
import { all, isUbl, parseXml, textAt, textsAt, type Element } from './xml';

export interface ReadLine extends Recognised {
  name: string;
  quantity: string | null;
  /** `kWh`, `MWh`, `kVArh`, `MVArh`, `kW`, `MW`, `A`, `month` or `day`; any other as the file's code. */
  unit: string | null;
  /** For one unit of the quantity. */
  unitPrice: string | null;
  /** Without VAT, and negative where it is given back. */
  amount: string;
}

export interface ReadInvoice {
  type: 'invoice' | 'credit-note' | 'debit-note';
  number: string | null;
  /** The invoices that it corrects. */
  corrects: string[];
  seller: { name: string | null; ico: string | null };
  from: Day | null;
  to: Day | null;
  eic: string | null;
  invoice: ReadLine[];
  /** `percent` is null where the lines have several rates. */
  vat: { amount: string; percent: string | null } | null;
  notes: Message[];
}

/** UN/ECE Recommendation 20. */
const UNITS = new Map(
  Object.entries({
    ...{ KWH: 'kWh', MWH: 'MWh', K3: 'kVArh', MAH: 'MVArh', KWT: 'kW', MAW: 'MW', AMP: 'A' },
    ...{ MON: 'month', DAY: 'day', KVARH: 'kVArh' },
  }),
);
const THOUSANDFOLD = ['MWh', 'MVArh', 'MW'];
const MOST_DECIMALS = 12;

const excerpt = (text: string | undefined): string | null => text?.slice(0, LONGEST_NAME) ?? null;

function numberAt(element: Element, path: string, place: Message): Decimal | undefined {
  const text = textAt(element, path);
  if (text === undefined) return undefined;
  if (/^[+-]?(\d{1,12}(\.\d{0,30})?|\.\d{1,30})$/.test(text)) return dec(text);
  return refuse(msg('explain.file.notNumber', { place, element: path, value: text.slice(0, 40) }), 'file');
}

function unitAt(element: Element, path: string): string | null {
  const code = all(element, path)[0]?.attributes.get('unitCode')?.trim().toUpperCase();
  return code ? (UNITS.get(code) ?? code.slice(0, LONGEST_UNIT)) : null;
}

/** A price is for its base quantity, which may be in MWh where the line counts kWh. */
function unitPriceOf(line: Element, unit: string | null, place: Message): string | null {
  const price = numberAt(line, 'Price/PriceAmount', place);
  const base = numberAt(line, 'Price/BaseQuantity', place) ?? dec(1);
  if (!price) return null;
  if (base.lte(0)) refuse(msg('explain.file.baseQuantity', { place }), 'file');
  const size = (each: string | null): number => (THOUSANDFOLD.includes(each ?? '') ? 1000 : 1);
  const baseUnit = unitAt(line, 'Price/BaseQuantity') ?? unit;
  const each = round(price.times(size(unit)).div(base.times(size(baseUnit))), MOST_DECIMALS);
  // A price keeps the decimals that it is printed with.
  const printed = textAt(line, 'Price/PriceAmount')?.split('.')[1]?.length ?? 0;
  return each.eq(price) ? each.toFixed(Math.min(printed, MOST_DECIMALS)) : each.toFixed();
}

function lineOf(line: Element, index: number, sign: number): ReadLine {
  const place = msg('explain.file.line', { place: asNumber(index + 1) });
  const counted = line.name === 'InvoiceLine' ? 'InvoicedQuantity' : 'CreditedQuantity';
  const [unit, quantity] = [unitAt(line, counted), numberAt(line, counted, place)];
  const amount =
    numberAt(line, 'LineExtensionAmount', place) ?? refuse(msg('explain.file.noAmount', { place }), 'file');
  const description = excerpt(textAt(line, 'Item/Description')) ?? undefined;
  const name = excerpt(textAt(line, 'Item/Name')) ?? description ?? '';
  return {
    name,
    ...recognise({ name, description, id: textAt(line, 'Item/SellersItemIdentification/ID'), unit }),
    quantity: quantity ? round(quantity.times(sign), MOST_DECIMALS).toFixed() : null,
    unit,
    unitPrice: unitPriceOf(line, unit, place),
    amount: cents(amount.times(sign)),
  };
}

/** A discount or fee on the whole invoice is no line of it, but it is in the base of its VAT. */
function adjustmentOf(element: Element, sign: number): ReadLine {
  const amount = numberAt(element, 'Amount', msg('explain.file.header')) ?? dec(0);
  const isCharge = ['true', '1'].includes(textAt(element, 'ChargeIndicator') ?? '');
  return {
    ...{ name: excerpt(textAt(element, 'AllowanceChargeReason')) ?? '', kind: null, aside: null },
    ...{ quantity: null, unit: null, unitPrice: null, amount: cents(amount.times(isCharge ? sign : -sign)) },
  };
}

function periodsIn(element: Element): DayRange[] {
  return all(element, 'InvoicePeriod').flatMap((period) => {
    const [from, to] = ['StartDate', 'EndDate'].map((name) => {
      const text = textAt(period, name);
      const day = text?.replace(/(Z|[+-]\d\d:\d\d)$/, '');
      if (day === undefined || isDay(day)) return day;
      return refuse(msg('explain.file.notDay', { value: day.slice(0, 40) }), 'file');
    });
    if (from && to && to < from) refuse(msg('explain.file.backwards'), 'file');
    return from && to ? { from, to } : [];
  });
}

const EIC_PLACES = ['Delivery/DeliveryLocation/ID', 'BuyerReference'];
const MENTIONS = [
  ...['Note', 'AdditionalDocumentReference/ID', 'ContractDocumentReference/ID', 'OrderReference/ID', 'AccountingCost'],
  ...['DocumentReference/ID', 'Item/AdditionalItemProperty/Value', 'Item/Description', 'Item/Name'],
];

/** The third character of a point's code is Z; a party's has X. In free text only the check character makes it one. */
function eicsIn(elements: Element[]): string[] {
  const at = (paths: string[], prepare: (text: string) => string): string[] =>
    elements
      .flatMap((element) => paths.flatMap((path) => textsAt(element, path)))
      .flatMap((text) => prepare(text.toUpperCase()).match(/\b\d\dZ[\dA-Z-]{12}[\dA-Z]\b/g) ?? []);
  const placed = at(EIC_PLACES, (text) => `${text} ${text.replaceAll(' ', '')}`);
  return [...new Set([...placed, ...at(MENTIONS, (text) => text).filter(isEic)])];
}

/** Peppol sends a document inside an envelope, which a provider's download may keep. */
function documentIn(root: Element): Element {
  const found = [root, ...root.children].find((each) => isUbl(each) && ['Invoice', 'CreditNote'].includes(each.name));
  if (found && all(found, `${found.name}Line`).length > 0) return found;
  return refuse(
    found ? msg('explain.file.noLines') : msg('explain.file.notUbl', { root: root.name.slice(0, 40) }),
    'file',
  );
}

function vatOf(document: Element, sign: number): ReadInvoice['vat'] {
  const place = msg('explain.file.header');
  const amount = numberAt(document, 'TaxTotal/TaxAmount', place);
  const rates = all(document, 'TaxTotal/TaxSubtotal').map((share) =>
    numberAt(share, 'TaxCategory/Percent', place)?.toFixed(),
  );
  return amount
    ? { amount: cents(amount.times(sign)), percent: (new Set(rates).size === 1 && rates[0]) || null }
    : null;
}

function sellerOf(document: Element): ReadInvoice['seller'] {
  const at = (path: string): string[] => textsAt(document, `AccountingSupplierParty/Party/${path}`);
  const ids = [...at('PartyLegalEntity/CompanyID'), ...at('PartyIdentification/ID')].map((id) =>
    id.replaceAll(' ', ''),
  );
  return {
    name: excerpt(at('PartyLegalEntity/RegistrationName')[0] ?? at('PartyName/Name')[0]),
    ico: ids.find((id) => /^\d{8}$/.test(id)) ?? null,
  };
}

/** A UBL 2.1 invoice or credit note, as its lines and what they are for. */
export function readUbl(bytes: Uint8Array): ReadInvoice {
  const document = documentIn(parseXml(bytes));
  const currency = textAt(document, 'DocumentCurrencyCode') ?? 'EUR';
  if (currency !== 'EUR') refuse(msg('explain.file.currency', { currency: currency.slice(0, 10) }), 'file');
  const [elements, adjustments] = [all(document, `${document.name}Line`), all(document, 'AllowanceCharge')];
  if (elements.length + adjustments.length >= MOST_LINES)
    refuse(msg('explain.file.tooManyLines', { limit: asNumber(MOST_LINES - 1) }), 'file', 413);
  const code = textAt(document, 'InvoiceTypeCode');
  const type =
    document.name === 'CreditNote' || code === '381' ? 'credit-note' : code === '383' ? 'debit-note' : 'invoice';
  const sign = type === 'credit-note' ? -1 : 1;
  const lines = elements.map((line, index) => lineOf(line, index, sign));

  const periods = periodsIn(document).length > 0 ? periodsIn(document) : elements.flatMap(periodsIn);
  const eics = eicsIn([document, ...elements]);
  const total = sum(lines.map(({ amount }) => amount));
  const stated = numberAt(document, 'LegalMonetaryTotal/LineExtensionAmount', msg('explain.file.header'))?.times(sign);
  const notes = [
    periods.length === 0 && msg('explain.file.noPeriod'),
    eics.length > 1 && msg('explain.file.severalPoints', { eics: eics.slice(0, 5) }),
    stated && !stated.eq(total) && msg('explain.file.otherTotal', { total: asEuros(total), stated: asEuros(stated) }),
  ];
  return {
    type,
    number: excerpt(textAt(document, 'ID')),
    corrects: [
      ...new Set(textsAt(document, 'BillingReference/InvoiceDocumentReference/ID').map((id) => id.slice(0, 60))),
    ].slice(0, 10),
    seller: sellerOf(document),
    ...(periods.length > 0 ? extentOf(periods) : { from: null, to: null }),
    eic: (eics.length === 1 && eics[0]) || null,
    invoice: [...lines, ...adjustments.map((element) => adjustmentOf(element, sign))],
    vat: vatOf(document, sign),
    notes: notes.flatMap((note) => note || []),
  };
}
