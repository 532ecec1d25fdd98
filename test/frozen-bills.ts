import { SaxesParser } from 'saxes';
import { addExtras, additionsOf } from '@/lib/billing/extras';
import { freezeBill } from '@/lib/billing/freeze';
import { NOTHING, subtractTotals } from '@/lib/billing/totals';
import { splitAddress } from '@/lib/core/address';
import { extentOf } from '@/lib/core/calendar';
import { parseInput } from '@/lib/core/input';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema } from '@/lib/pricing/request';
import { BUYER, SELLER } from './particulars';
import { shippedDecision, shippedDecisions } from './shipped';

// Bills without a database. Every party is invented.

export const PARTIES = {
  seller: {
    ...{ name: 'Testovacia sústava, s.r.o.', ico: '00000001', taxId: SELLER.taxId, vatId: SELLER.vatId },
    ...{ address: SELLER.address, parts: splitAddress(SELLER.address) },
    ...{ iban: 'SK5000000000000000000001', email: 'office@operator.example', phone: null },
    ...{ registerEntry: SELLER.registerEntry, qualityStandards: SELLER.qualityStandards },
  },
  buyer: {
    ...{ name: 'Testovací odberateľ, a.s.', ico: '00000002', taxId: BUYER.taxId, vatId: 'SK0000000002' },
    ...{ address: BUYER.address, parts: splitAddress(BUYER.address) },
  },
  point: { name: 'Hala A', eic: '24ZVZOR00000001K', address: 'Testovacia 3, 000 00 Test' },
};

export const levy = (kind, value, from = '2000-01-01', to = '2099-12-31') => ({
  kind,
  from,
  to,
  bands: typeof value === 'string' ? [{ value }] : value,
  source: 'Test',
  secondary: false,
});

/** The bill of a raw quote request. With `previous`, the correction of that bill; with no request, its cancellation. */
export function frozenBill(
  { request: raw, levies = [levy('vat', '23')], services, vatPayer = true, parties },
  previous?,
) {
  const head = { ...PARTIES, ...parties, issuedOn: '2027-02-03', dueDays: 14 };
  const number = previous ? String(Number(previous.number) + 1) : '2027000001';
  const corrects = previous && { id: 'previous', number: previous.number };
  const issue = (days, priced?) => {
    const due = subtractTotals(priced?.bill.totals ?? NOTHING, previous?.document.totals ?? NOTHING);
    return { number, document: freezeBill({ ...days, priced, corrects, due }, head, previous?.document) };
  };
  if (!raw) return issue(previous.document);
  const excise = services?.some(({ own }) => own?.excise);
  const request = parseInput(quoteRequestSchema, { ...raw, ...(excise && { levies: { excise } }) });
  const days = extentOf(request.usage);
  const additions = additionsOf(services ?? [{ ...days, imbalance: true }], levies, vatPayer, days);
  const charges = quote(shippedDecision(request.decision), request, shippedDecisions);
  const bill = addExtras(charges, { request, ntHoursOf: () => undefined }, additions);
  return issue(days, { ...days, ...additions, request, bill, decisions: [], contracts: [], meterReadings: [] });
}

/** Parses strictly. `all('A/B')` gives the texts of the elements whose path ends so, and `all('A/B@c')` an attribute's. */
export function readXml(xml: string) {
  const [parser, path, values] = [new SaxesParser({ xmlns: true }), [] as string[], [] as [string, string][]];
  parser.on('opentag', ({ local, attributes }) => {
    path.push(local);
    for (const { name, value } of Object.values(attributes)) values.push([`/${path.join('/')}@${name}`, value]);
  });
  parser.on('text', (text) => void (text.trim() && values.push([`/${path.join('/')}`, text])));
  parser.on('closetag', () => void path.pop());
  parser.write(xml).close();
  return (end: string): string[] => values.filter(([at]) => at.endsWith(`/${end}`)).map(([, value]) => value);
}
