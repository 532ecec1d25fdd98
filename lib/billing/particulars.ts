import { HOME_COUNTRY, splitAddress } from '@/lib/core/address';
import type { Day } from '@/lib/core/calendar';
import { msg, type Message, type MessageKey } from '@/lib/i18n/message';
import type { FrozenBill, Parties } from './frozen';

/** VAT Act 85o(2): supplies from this day need an e-invoice, which is addressed by the buyer's DIČ. */
export const E_INVOICES_FROM: Day = '2027-01-01';

const lacking = (needs: Partial<Record<MessageKey, unknown>>): Message[] =>
  (Object.keys(needs) as MessageKey[]).filter((label) => !needs[label]).map((label) => msg(label));

export function sellerLacks(seller: Parties['seller']): Message[] {
  return lacking({
    'billing.invoice.lacks.address': seller.parts,
    'billing.party.taxId': seller.taxId,
    'billing.party.vatId': seller.vatId || seller.vatPayer === false,
    'billing.invoice.lacks.registerEntry': seller.registerEntry,
    'billing.invoice.lacks.qualityStandards': seller.qualityStandards,
  });
}

/** Why no document for a supply that ended on this day may be issued to these parties, each with its remedy. */
export function missingParticulars({ seller, buyer }: Parties, suppliedOn: Day): Message[] {
  const details = sellerLacks(seller);
  const isAddressed = suppliedOn >= E_INVOICES_FROM && seller.vatPayer !== false && !buyer.household;
  const needsTaxId = isAddressed && !buyer.taxId && (buyer.parts?.country ?? HOME_COUNTRY) === HOME_COUNTRY;
  return [
    ...(details.length > 0 ? [msg('billing.invoice.blocked.seller', { details })] : []),
    ...(buyer.parts ? [] : [msg('billing.invoice.blocked.buyerAddress')]),
    ...(needsTaxId ? [msg('billing.invoice.blocked.buyerTaxId')] : []),
  ];
}

/** Release 0.1.0 froze no VAT by rate, no address in parts and no register entry. */
export const isFirstRelease = (document: FrozenBill): boolean => !document.vat;

/** Release 0.1.0 had no such setting: a seller outside VAT gave no VAT id and billed at 0 %. */
export function chargesVat({ seller, vatPercent }: FrozenBill): boolean {
  return seller.vatPayer ?? (Boolean(seller.vatId) || Number(vatPercent) > 0);
}

/** What a bill of release 0.1.0 lacks for an e-invoice, if anything. A later bill was not issued without it. */
export function whyNoUbl({ number, document }: { number: string; document: FrozenBill }): Message | undefined {
  if (!isFirstRelease(document)) return undefined;
  const { seller, buyer } = document;
  const details = lacking({
    'billing.invoice.lacks.sellerAddress': splitAddress(seller.address),
    'billing.invoice.lacks.sellerTaxId': seller.taxId,
    'billing.invoice.lacks.sellerVatId': seller.vatId || !chargesVat(document),
    'billing.invoice.lacks.buyerAddress': splitAddress(buyer.address),
    'billing.invoice.lacks.buyerTaxId': buyer.taxId,
  });
  return details.length > 0 ? msg('billing.invoice.lacks.text', { number, details }) : undefined;
}

export interface ChangedParticular {
  label: Message;
  before: string;
  after: string;
}

const NAMING = ['name', 'address', 'ico', 'taxId', 'vatId', 'eic'] as const;
type Naming = Partial<Record<(typeof NAMING)[number], string | null>>;

/** The names, addresses and numbers that `after` gives otherwise. */
export function changedParticulars(before: Parties, after: Parties): ChangedParticular[] {
  return (['seller', 'buyer', 'point'] as const).flatMap((role) => {
    const [was, is]: [Naming, Naming] = [before[role], after[role]];
    return NAMING.filter((field) => (was[field] ?? null) !== (is[field] ?? null)).map((field) => ({
      label: msg('billing.invoice.amend.field', {
        party: msg(`billing.party.${role}`),
        field: msg(
          field === 'name' || field === 'address' ? `billing.invoice.amend.${field}` : `billing.party.${field}`,
        ),
      }),
      before: was[field] ?? '–',
      after: is[field] ?? '–',
    }));
  });
}
