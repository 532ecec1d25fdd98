import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '@/lib/core/calendar';
import { dec, sum } from '@/lib/core/decimal';
import { say } from '@/lib/i18n/say';
import released from '@/lib/server/billing/format-1.json';
import { frozenBill, levy, PARTIES, readXml } from '@/test/frozen-bills';
import { freezeParticulars } from '../freeze';
import { whyNoUbl } from '../particulars';
import { ublOf } from './write';

const MARCH = { from: '2022-03-01', to: '2022-03-31' };
const shop = (kwh, breaker = '3x25') => ({
  ...{ decision: '0198/2021/E', rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker } },
  usage: [{ ...MARCH, kwh, peakKw: '5' }],
});
const read = (bill, previous?) => readXml(ublOf(bill, previous?.document));
const total = (amounts) => sum(amounts).toFixed(2);

const decimal = (most, decimals) =>
  fc.integer({ min: 0, max: most * 10 ** decimals }).map((n) =>
    dec(n)
      .div(10 ** decimals)
      .toFixed(),
  );
const requests = fc.oneof(
  fc.tuple(decimal(9000, 3), fc.constantFrom('1x25', '3x25', '3x63')).map(([kwh, breaker]) => shop(kwh, breaker)),
  fc
    .record({
      kwh: decimal(300_000, 2),
      peakKw: decimal(900, 3),
      inductiveKvarh: decimal(200_000, 2),
      capacitiveKvarh: decimal(900, 1),
    })
    .map((measured) => ({
      ...{ decision: '0198/2021/E', rate: 'X2', usage: [{ ...MARCH, ...measured }] },
      point: { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '600', type: '12m' } },
    })),
);
const owns = fc.record({
  price: decimal(1, 5),
  fee: decimal(20, 2),
  excise: fc.boolean(),
  vatPercent: fc.constantFrom(undefined, '19'),
});
const settings = fc
  .record({
    request: requests,
    own: fc.option(owns),
    imbalance: fc.boolean(),
    day: fc.integer({ min: 1, max: 30 }),
    later: fc.constantFrom('20', '23', '0'),
  })
  .map(({ request, own, imbalance, day, later }) => {
    const [last, next] = [addDays(MARCH.from, day - 1), addDays(MARCH.from, day)];
    const charges = own && [
      { name: 'Elektrina', per: 'kWh', price: own.price },
      { name: 'Stála platba', per: 'month', price: own.fee },
    ];
    return {
      request,
      levies: [
        levy('tss', '6.2976'),
        levy('excise', '1.32'),
        levy('vat', '20', '2011-01-01', last),
        levy('vat', later, next),
      ],
      services: [
        {
          ...MARCH,
          imbalance,
          ...(own && { own: { tariff: 'Test', charges, excise: own.excise, vatPercent: own.vatPercent } }),
        },
      ],
    };
  });

function expectSound(all, { number, document }, sign) {
  const signed = (amount) => dec(amount).times(sign).toFixed(2);
  const line = sign < 0 ? 'CreditNoteLine' : 'InvoiceLine';
  const [amounts, prices] = [all(`${line}/LineExtensionAmount`), all('Price/PriceAmount')];
  const [net, vat, gross] = [document.due.net, document.due.vat, document.due.gross].map(signed);
  const sums = ['LineExtensionAmount', 'TaxExclusiveAmount', 'TaxInclusiveAmount', 'PayableAmount'];
  expect(sums.flatMap((name) => all(`LegalMonetaryTotal/${name}`))).toEqual([net, net, gross, gross]);
  expect([total(amounts), total(all('TaxableAmount')), total([net, vat])]).toEqual([net, net, gross]);
  expect([...all('TaxTotal/TaxAmount'), total(all('TaxSubtotal/TaxAmount'))]).toEqual([vat, vat]);
  for (const [index, quantity] of all(sign < 0 ? 'CreditedQuantity' : 'InvoicedQuantity').entries()) {
    expect(prices[index]).not.toMatch(/^-/);
    expect(dec(quantity).times(prices[index]).minus(amounts[index]).abs().lte('0.02')).toBe(true);
  }
  const percents = all('ClassifiedTaxCategory/Percent');
  for (const [index, percent] of all('TaxCategory/Percent').entries()) {
    const base = total(amounts.filter((_, at) => percents[at] === percent));
    expect(all('TaxableAmount')[index]).toBe(base);
    // A correction's VAT is the difference of two rounded amounts.
    const miss = dec(base).times(percent).div(100).minus(all('TaxSubtotal/TaxAmount')[index]).abs();
    expect(miss.lte(document.corrects ? '0.01' : '0.005')).toBe(true);
  }
  const fields = {
    EndpointID: ['0000000001', '0000000002'],
    'EndpointID@schemeID': ['0245', '0245'],
    'PartyLegalEntity/CompanyID': ['00000001', '00000002'],
    'PartyLegalEntity/CompanyID@schemeID': ['0158', '0158'],
    'PostalAddress/StreetName': ['Testovacia 1', 'Testovacia 2'],
    'PostalAddress/CityName': ['Test', 'Test'],
    'PostalAddress/PostalZone': ['000 00', '000 00'],
    'PartyTaxScheme/CompanyID': document.seller.vatPayer ? ['SK0000000001', 'SK0000000002'] : [],
    CompanyLegalForm: [PARTIES.seller.registerEntry],
    TaxPointDate: [MARCH.to],
    DescriptionCode: [],
    BuyerReference: [PARTIES.point.eic],
    PaymentID: [number],
    'PayeeFinancialAccount/ID': sign < 0 ? [] : [PARTIES.seller.iban],
  };
  expect(Object.fromEntries(Object.keys(fields).map((path) => [path, all(path)]))).toEqual(fields);
}

it('holds its sums and Slovak fields for random bills, their corrections and their cancellations', () => {
  const property = fc.property(settings, settings, fc.boolean(), (first, second, vatPayer) => {
    const bill = frozenBill({ ...first, vatPayer });
    expectSound(read(bill), bill, 1);
    expect(new Set(read(bill)('ClassifiedTaxCategory/ID')).has('O')).toBe(!vatPayer);
    for (const correction of [frozenBill({ ...second, vatPayer }, bill), frozenBill({}, bill)]) {
      const all = read(correction, bill);
      const isCredit = correction.document.due.gross.startsWith('-');
      expectSound(all, correction, isCredit ? -1 : 1);
      expect([...all('InvoiceTypeCode'), ...all('CreditNoteTypeCode')]).toEqual([isCredit ? '381' : '383']);
      expect(all('InvoiceDocumentReference/ID')).toEqual([bill.number]);
    }
  });
  fc.assert(property, { seed: 2027, numRuns: 40 });
});

// Issued e-invoices are made anew from their frozen bills. Never update this file to let a change pass.
it('gives a frozen bill the same bytes as ever', async () => {
  const { bill, credit } = (await import('./issued.json')).default;
  await expect(ublOf(bill) + ublOf(credit, bill.document)).toMatchFileSnapshot('./issued.xml.snap');
});

describe('a correction', () => {
  const bill = frozenBill({ request: shop('1000') });

  // 0198 A.III.a: 24.49 and 7.24 for 1,000 kWh; 14.69 and 4.34 for 600. VAT of 23 % on 48.25 and on 35.55.
  it('has the differences as lines', () => {
    const all = read(frozenBill({ request: shop('600') }, bill), bill);
    const paths = [
      'SellersItemIdentification/ID',
      'CreditedQuantity',
      'PriceAmount',
      'CreditNoteLine/LineExtensionAmount',
    ];
    expect([...paths, 'TaxTotal/TaxAmount', 'PayableAmount'].map(all)).toEqual([
      ['energy', 'losses'],
      ['400', '400'],
      ['0.024486', '0.007238'],
      ['9.80', '2.90'],
      ['2.92'],
      ['15.62'],
    ]);
  });

  it('of particulars names them and the original, and moves nothing', () => {
    const head = {
      ...PARTIES,
      buyer: { ...PARTIES.buyer, name: 'Správny názov, a.s.' },
      issuedOn: '2027-03-01',
      dueDays: 0,
    };
    const document = freezeParticulars(
      { id: 'second', number: '2027000007', original: bill.number },
      head,
      bill.document,
    );
    const all = read({ number: '2027000009', document }, bill);
    expect(all('InvoiceDocumentReference/ID')).toEqual([bill.number, '2027000007']);
    expect(all('Note')[0]).toContain(
      'Odberateľ – názov: pôvodne „Testovací odberateľ, a.s.“, správne „Správny názov, a.s.“.',
    );
    expect([all('InvoiceLine/LineExtensionAmount'), all('PayableAmount')]).toEqual([['0.00'], ['0.00']]);
  });
});

it('keeps users’ text as text', () => {
  const name = `</cbc:Name><x a="1">&amp; ]]> <!-- ' 🙂`;
  const parties = { buyer: { ...PARTIES.buyer, name: `${name}\uffff` }, point: { name, eic: null, address: name } };
  const all = read(frozenBill({ request: shop('1'), parties }));
  expect([all('RegistrationName')[1], ...all('BuyerReference'), ...all('Address/StreetName')]).toEqual([
    `${name}\ufffd`,
    name,
    name,
  ]);
});

it('is made of a bill of release 0.1.0 only if that holds the particulars', () => {
  const { corrects, ...first } = released;
  const party = { address: 'Dlhá 88, 010 09 Žilina', taxId: '0000000003', vatId: 'SK0000000003' };
  const document = {
    ...first,
    due: first.totals,
    seller: { ...first.seller, ...party },
    buyer: { ...first.buyer, ...party },
  };
  expect(whyNoUbl({ number: '1', document })).toBeUndefined();
  const all = read({ number: '1', document });
  expect([all('PostalAddress/CityName'), all('PayableAmount')]).toEqual([['Žilina', 'Žilina'], [first.totals.gross]]);
  const buyer = { ...document.buyer, address: 'Dlhá 88', taxId: null };
  expect(say('en', whyNoUbl({ number: '1', document: { ...document, buyer } }))).toContain(
    'without the customer’s street, town and postcode and the customer’s DIČ.',
  );
});
