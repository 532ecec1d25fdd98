import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { CATALOGS, worded } from '@/lib/i18n/say';
import { eInvoice, SUPPLIER_LINES } from '@/test/e-invoice';
import { refusalOf } from '@/test/pricing';
import { shippedDecision, shippedLevies } from '@/test/shipped';
import { checkInvoice, checkRequestSchema } from '../check-invoice';
import { billedPrices, billedUsage, impliedAmpere, pricesLeftOut } from './implied';
import { recognise } from './line-kind';
import { readUbl } from './read';

const read = (content) => worded('en', readUbl(typeof content === 'string' ? Buffer.from(content) : content));
const plain = read(eInvoice());

it('reads a supplier’s invoice into what the check takes', () => {
  expect(plain).toMatchObject({
    type: 'invoice',
    from: '2026-03-01',
    to: '2026-03-31',
    eic: '24ZZS0000012345A',
    notes: [],
  });
  expect(plain.invoice.map(({ kind }) => kind)).toEqual([
    null,
    null,
    'capacity',
    'energy',
    'losses',
    'reactive-supply',
  ]);
  expect(plain.invoice[2]).toMatchObject({ quantity: '375', unit: 'A', unitPrice: '0.2202', amount: '82.58' });
  const { invoice, ...request } = parseInput(checkRequestSchema, {
    ...{ decision: '0077/2026/E', rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x125' } },
    usage: [{ from: plain.from, to: plain.to, ...billedUsage(plain.invoice) }],
    invoice: plain.invoice,
  });
  expect(checkInvoice({ decision: shippedDecision('0077/2026/E'), request }, invoice, shippedLevies, [])).toMatchObject(
    {
      findings: [],
      setAside: { count: 2, amount: '1502.50' },
    },
  );
});

it('fills the own-prices form from unit prices', () => {
  const tss = { kind: 'tss', quantity: '10000', unit: 'kWh', unitPrice: '0.0101', amount: '101.00' };
  expect(billedPrices([...plain.invoice, tss], { to: plain.to })).toMatchObject({
    ...{ validFrom: '2026-01-01', unit: 'kWh', reactiveSupply: '0.0166', tss: '10.1', tps: '' },
    rates: [{ voltage: 'NN', perAmp: '0.2202', energy: '0.025939', losses: '0.010468', pointFee: '' }],
  });
});

it.each([
  [['Tarifa za výkon - istič 3x40 A', '1', 'MON', '26.42', '26.42'], { breaker: '3x40', price: '0.2202' }],
  [['Istič 1 × 25A', '3', 'MON', '5.505', '16.52'], { breaker: '1x25', price: '0.2202' }],
  [['Tarifa za výkon', '1', 'MON', '26.42', '26.42'], undefined],
  [['Istič 3x40 A', '30', 'DAY', '0.8686', '26.06'], undefined],
  [['Istič 3x40 A', '1', 'C62', '26.42', '26.42'], undefined],
])('takes no price from a breaker’s lump sum, and says so: %s', (line, ampere) => {
  const fee = ['Platba za odberné miesto', '1', 'MON', '1.32', '1.32'];
  const { invoice, to } = read(eInvoice({ lines: [...SUPPLIER_LINES.with(2, line), fee] }));
  expect(billedPrices(invoice, { to }).rates).toMatchObject([{ perAmp: '', pointFee: '1.32' }]);
  expect([pricesLeftOut(invoice), impliedAmpere(invoice)]).toEqual([['capacity'], ampere]);
  expect(pricesLeftOut(plain.invoice)).toEqual([]);
});

it.each([
  ['Tarifa za odvod do jadrového fondu', 'MWh', 'nuclear-fund'],
  ['Platba za systémové služby - pásmo 2', 'kWh', 'tss'],
  ['Platba za prevádzkovanie systému - pásmo 2', 'kWh', 'tps'],
  ['Spotrebná daň z elektriny', 'MWh', 'excise'],
  ['Tarifa za distribúciu elektriny bez strát vrátane prenosu', 'kWh', 'energy'],
  ['DISTRIBUCIA NT', 'MWh', 'energy-nt'],
  ['Distribúcia – vysoká tarifa', 'kWh', 'energy-vt'],
  ['Tarifa za distribúciu', 'month', 'capacity'],
  ['Mesačná platba za istič 3x25 A', 'C62', 'capacity'],
  ['12-mesačná rezervovaná kapacita', 'MW', 'capacity'],
  ['Prekročenie rezervovanej kapacity', 'kW', 'rk-overrun'],
  ['Prekr.max.rez.kapacity', 'kW', 'mrk-overrun'],
  ['Zvýšená tarifa za nedodržanie účinníka', 'C62', 'power-factor'],
  ['Dodávka jalovej elektriny', 'MVArh', 'reactive-supply'],
  ['Dodávka elektriny VT', 'kWh', null],
  ['Dodávka a distribúcia elektriny', 'kWh', null],
  ['Záloha na distribúciu', 'C62', null],
  ['Poplatok za upomienku', 'C62', null],
  ['Straty', 'month', null],
])('takes "%s" in %s for %s', (name, unit, kind) => expect(recognise({ name, unit }).kind).toBe(kind));

it('knows every line of our own by its name, and sets the operator’s own aside whatever they are called', () => {
  const {
    kind: charges,
    levy: { vat, ...levies },
  } = CATALOGS.sk.tariff;
  for (const [kind, name] of Object.entries({ ...charges, ...levies }))
    expect(recognise({ name, id: kind, description: 'sadzba C4, VT', unit: 'C62' }).kind, name).toBe(kind);
  expect(recognise({ name: 'Distribúcia', id: 'own-energy', unit: 'kWh' })).toEqual({ kind: null, aside: 'own' });
});

describe('gives the same lines', () => {
  const declaring = (encoding) => eInvoice().replace('UTF-8', encoding);
  const inCodePage = (label) => {
    const page = new TextDecoder(label).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    return Uint8Array.from(declaring(label), (letter) => page.indexOf(letter));
  };
  const body = eInvoice().replace(/<\?.*\n/, '');
  it.each([
    ['with a byte-order mark and a blank first line', `\ufeff\r\n${eInvoice()}`],
    ['in UTF-16', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
    ['in Windows-1250', inCodePage('windows-1250')],
    ['in ISO 8859-2', inCodePage('iso-8859-2')],
    [
      'with other prefixes',
      eInvoice()
        .replace(/cbc/g, 'ns2')
        .replace(/cac/g, 'cbc')
        .replace(/(<\/?)Invoice\b/g, '$1u:Invoice')
        .replace('xmlns=', 'xmlns:u='),
    ],
    [
      'in Peppol’s envelope',
      `<StandardBusinessDocument xmlns="urn:example:envelope"><Header/>${body}</StandardBusinessDocument>`,
    ],
    ['beside a foreign element of the same name', eInvoice({ head: '<x:InvoiceLine xmlns:x="urn:example:other"/>' })],
    [
      'with CDATA and a zone on its days',
      eInvoice({ to: '2026-03-31+02:00' }).replace('Silová elektrina', '<![CDATA[Silová]]> elektrina'),
    ],
  ])('%s', (_, content) => expect(read(content)).toEqual(plain));
});

it.each([
  ['<cbc:BaseQuantity unitCode="KWH">1000</cbc:BaseQuantity>'],
  ['<cbc:BaseQuantity unitCode="MWH">1</cbc:BaseQuantity>'],
])('gives the price of one unit for %s', (base) => {
  const lines = [['Straty', '10000', 'KWH', '10.468', '104.68', base]];
  expect(read(eInvoice({ lines })).invoice).toMatchObject([{ quantity: '10000', unitPrice: '0.010468' }]);
});

it('turns the signs of a credit note, and names what it corrects', () => {
  const head =
    '<cac:BillingReference><cac:InvoiceDocumentReference><cbc:ID>77</cbc:ID></cac:InvoiceDocumentReference></cac:BillingReference>';
  expect(
    read(eInvoice({ root: 'CreditNote', head, lines: [['Straty', '100', 'KWH', '0.010468', '1.05']] })),
  ).toMatchObject({
    type: 'credit-note',
    corrects: ['77'],
    invoice: [{ kind: 'losses', quantity: '-100', unitPrice: '0.010468', amount: '-1.05' }],
  });
});

it('does not pick one of several points, and says when the lines miss the total', () => {
  const head = `<cac:Delivery><cac:DeliveryLocation><cbc:ID>24ZZS0000054321B</cbc:ID></cac:DeliveryLocation></cac:Delivery>
    <cac:LegalMonetaryTotal><cbc:LineExtensionAmount>1</cbc:LineExtensionAmount></cac:LegalMonetaryTotal>`;
  expect(read(eInvoice({ head }))).toMatchObject({
    eic: null,
    notes: [expect.stringContaining('several points'), expect.stringContaining('€1,956.02')],
  });
});

it.each([
  ['DTD', eInvoice().replace('?>', '?><!DOCTYPE Invoice [<!ENTITY a "b">]>')],
  ['DTD', Buffer.from(`\ufeff<!DOCTYPE Invoice>${eInvoice().replace(/<\?.*/, '')}`, 'utf16le')],
  ['PDF', '%PDF-1.7'],
  ['empty', ''],
  ['not XML', 'name;amount'],
  ['damaged at line', eInvoice().slice(0, -200)],
  ['“CrossIndustryInvoice”', '<CrossIndustryInvoice/>'],
  ['no lines', eInvoice({ lines: [] })],
  ['CZK', eInvoice().replace('>EUR<', '>CZK<')],
  ['line 3: “82,58”', eInvoice().replace('82.58', '82,58')],
  ['“31.3.2026”', eInvoice({ to: '31.3.2026' })],
  ['too deeply', '<a>'.repeat(100)],
  ['at most 499 lines', eInvoice({ lines: Array(500).fill(['Straty', '1', 'KWH', '1', '1']) })],
])('refuses a file, saying %s', (cause, content) =>
  expect(refusalOf(() => read(content))).toEqual({ field: 'file', text: expect.stringContaining(cause) }),
);
