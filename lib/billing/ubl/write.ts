import type { DayRange } from '@/lib/core/calendar';
import { cents, dec, type DecimalValue } from '@/lib/core/decimal';
import { isCredit, sharesOf } from '../charged';
import type { FrozenBill } from '../frozen';
import { chargesVat } from '../particulars';
import { subtractShares } from '../vat';
import { itemsOf, type Item } from './items';
import { partiesOf } from './parties';
import { cac, cbc, euros, ublDocument, type Child } from './xml';

// An issued bill must give the same bytes for ever. So this reads the frozen documents alone, takes no word from the
// catalogs, and may change only for a field that earlier bills lack.

const CUSTOMIZATION = 'urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0';
const PROFILE = 'urn:fdc:peppol.eu:2017:poacc:billing:01:1.0';
const TYPES = { bill: '380', credit: '381', debit: '383' };
const MEANS = { unstated: '1', transfer: '30' };
const NO_VAT = 'Dodávateľ nie je platiteľom DPH.';

interface Writing {
  document: FrozenBill;
  isCreditNote: boolean;
  /** A credit note states what is given back, so its signs are turned. */
  signed(value: DecimalValue): ReturnType<typeof dec>;
}

const periodOf = ({ from, to }: DayRange): Child => cac('InvoicePeriod', cbc('StartDate', from), cbc('EndDate', to));

function categoryOf({ document }: Writing, percent: string, withReason = false): Child {
  const scheme = cac('TaxScheme', cbc('ID', 'VAT'));
  if (chargesVat(document)) return [cbc('ID', percent === '0' ? 'Z' : 'S'), cbc('Percent', percent), scheme];
  const reason = [cbc('TaxExemptionReasonCode', 'VATEX-EU-O'), cbc('TaxExemptionReason', NO_VAT)];
  return [cbc('ID', 'O'), withReason && reason, scheme];
}

function lineOf(writing: Writing, item: Item, index: number): Child {
  const { isCreditNote, signed } = writing;
  const { unitCode } = item;
  return cac(
    isCreditNote ? 'CreditNoteLine' : 'InvoiceLine',
    cbc('ID', String(index + 1)),
    cbc(isCreditNote ? 'CreditedQuantity' : 'InvoicedQuantity', signed(item.quantity).toFixed(), { unitCode }),
    euros('LineExtensionAmount', cents(signed(item.amount))),
    item.days && periodOf(item.days),
    cac(
      'Item',
      cbc('Description', item.description),
      cbc('Name', item.name),
      cac('SellersItemIdentification', cbc('ID', item.kind)),
      cac('ClassifiedTaxCategory', categoryOf(writing, item.percent)),
    ),
    cac('Price', euros('PriceAmount', item.price)),
  );
}

function totalsOf(writing: Writing, items: Item[], previous: FrozenBill | undefined): Child {
  const { document, signed } = writing;
  const amount = (name: string, value: string): Child => euros(name, cents(signed(value)));
  const shares = subtractShares(sharesOf(document), previous ? sharesOf(previous) : []).filter(({ percent }) =>
    items.some((item) => item.percent === percent),
  );
  const { net, vat, gross } = document.due;
  return [
    cac(
      'TaxTotal',
      amount('TaxAmount', vat),
      shares.map((share) =>
        cac(
          'TaxSubtotal',
          amount('TaxableAmount', share.net),
          amount('TaxAmount', share.vat),
          cac('TaxCategory', categoryOf(writing, share.percent, true)),
        ),
      ),
    ),
    cac(
      'LegalMonetaryTotal',
      amount('LineExtensionAmount', net),
      amount('TaxExclusiveAmount', net),
      amount('TaxInclusiveAmount', gross),
      amount('PayableAmount', gross),
    ),
  ];
}

/** A credit is not paid into the seller's account. */
function paymentOf({ document, isCreditNote }: Writing, number: string): Child {
  const iban = !isCredit(document) && document.seller.iban;
  return cac(
    'PaymentMeans',
    cbc('PaymentMeansCode', iban ? MEANS.transfer : MEANS.unstated),
    cbc('PaymentDueDate', isCreditNote && document.dueOn),
    cbc('PaymentID', number),
    cac('PayeeFinancialAccount', cbc('ID', iban)),
  );
}

/** Peppol allows one note. */
function noteOf(document: FrozenBill): string {
  const { causes = [], particulars = [], measured } = document.words.sk;
  const { qualityStandards } = document.seller;
  return [
    causes.length > 0 && `Dôvod opravy: ${causes.join(', ')}.`,
    ...particulars.map(({ label, before, after }) => `${label}: pôvodne „${before}“, správne „${after}“.`),
    measured.length > 0 && `${measured.map(({ label, value }) => `${label}: ${value}`).join('; ')}.`,
    !chargesVat(document) && NO_VAT,
    qualityStandards && `Vyhodnotenie štandardov kvality: ${qualityStandards}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function referencesOf({ corrects }: FrozenBill, previous: FrozenBill | undefined): Child {
  const reference = (number: string | undefined, issuedOn?: string): Child =>
    number && cac('BillingReference', cac('InvoiceDocumentReference', cbc('ID', number), cbc('IssueDate', issuedOn)));
  return [reference(corrects?.original), reference(corrects?.number, previous?.issuedOn)];
}

/** A bill as a Peppol BIS Billing 3.0 document. A correction needs the document that it corrects. */
export function ublOf({ number, document }: { number: string; document: FrozenBill }, previous?: FrozenBill): string {
  if (Boolean(document.corrects) !== Boolean(previous)) throw new Error('A correction needs the bill it corrects');
  const isCreditNote = Boolean(previous) && isCredit(document);
  const writing: Writing = { document, isCreditNote, signed: (value) => dec(value).times(isCreditNote ? -1 : 1) };
  const items = itemsOf(document, previous);
  const [note, suppliedOn] = [cbc('Note', noteOf(document)), cbc('TaxPointDate', document.to)];
  return ublDocument(
    isCreditNote ? 'CreditNote' : 'Invoice',
    cbc('CustomizationID', CUSTOMIZATION),
    cbc('ProfileID', PROFILE),
    cbc('ID', number),
    cbc('IssueDate', document.issuedOn),
    isCreditNote
      ? [suppliedOn, cbc('CreditNoteTypeCode', TYPES.credit), note]
      : [cbc('DueDate', document.dueOn), cbc('InvoiceTypeCode', previous ? TYPES.debit : TYPES.bill), note, suppliedOn],
    cbc('DocumentCurrencyCode', 'EUR'),
    cbc('BuyerReference', document.point.eic ?? document.point.name),
    periodOf(document),
    referencesOf(document, previous),
    partiesOf(document),
    paymentOf(writing, number),
    totalsOf(writing, items, previous),
    items.map((item, index) => lineOf(writing, item, index)),
  );
}
