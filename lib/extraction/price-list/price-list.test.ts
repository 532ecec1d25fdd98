import { describe, expect, it } from 'vitest';
import { say } from '@/lib/i18n/say';
import { openFlags } from '@/lib/tariff/draft';
import { ownPricesSchema } from '@/lib/tariff/own-prices';
import { listPrices } from '@/lib/tariff/prices';
import { settleOwn } from '@/lib/tariff/settle-own';
import { PDF_LAYOUTS, toPdf } from '@/test/pdf';
import { PRICE_LISTS } from '@/test/price-lists';
import { extractPrices } from '../extract-prices';
import { readPrinted } from '../read-source';
import { readPriceList } from './read-price-list';

const extract = (text) => extractPrices({ lines: text.split('\n') });
const pricesOf = ({ decision }) => [
  ...listPrices(decision).map(({ rate, key, value, per }) => `${rate} ${key} ${value}/${per}`),
  ...(decision.levies ?? []).map(
    ({ kind, bands }) =>
      `${kind} ${bands.map(({ value, upToMwh }) => value + (upToMwh ? ` to ${upToMwh}` : '')).join(', ')}`,
  ),
];
const pricesIn = (text) => pricesOf(extract(text));
const flagsIn = (text) => openFlags(extract(text).marks).map(({ path, flag }) => `${path} ${flag}`);
const remarksIn = (text) => extract(text).remarks.map(({ message }) => say('en', message));

const cellsOf = (change) => (text) => text.replace(/^.*\t.*$/gm, (line) => change(line.split('\t')));
const SPELLINGS = {
  'with semicolons': cellsOf((cells) => cells.join(';')),
  'as CSV': cellsOf((cells) => cells.map((cell) => (cell.includes(',') ? `"${cell}"` : cell)).join(',')),
  'as Markdown': cellsOf((cells) => `| ${cells.join(' | ')} |`),
  'in columns of spaces': cellsOf((cells) => cells.map((cell) => cell.padEnd(50)).join('')),
  'without accents': (text) => text.normalize('NFD').replace(/\p{M}/gu, ''),
  'in capitals, with EUR': (text) => text.toUpperCase().replaceAll('€', 'EUR'),
  'with decimal points': (text) => text.replace(/(\d),(\d)/g, '$1.$2'),
  'with a blank line after each': (text) => text.replaceAll('\n', '\n\n'),
};

describe.each(Object.entries(PRICE_LISTS))('%s', (_, { text, prices }) => {
  it('gives every price and levy, as prices that a request takes', () => {
    const extraction = extract(text);
    expect(pricesOf(extraction)).toEqual(prices);
    expect(ownPricesSchema.parse(extraction.decision)).toMatchObject({
      validFrom: '2026-01-01',
      validTo: '2026-12-31',
    });
  });

  it('links each price to a line that prints its digits', () => {
    const { decision, marks } = extract(text);
    const lines = text.replace(/[ ,.]/g, '').split('\n');
    for (const { path, value } of listPrices(decision))
      expect(lines[marks[path].line - 1], path).toContain(value.replace('.', ''));
  });

  it.each(Object.keys(SPELLINGS))('gives the same %s', (name) =>
    expect(pricesIn(SPELLINGS[name](text))).toEqual(prices),
  );

  it.each(PDF_LAYOUTS)(
    'gives from a PDF in the %s layout no price but its own',
    { timeout: 30_000 },
    async (layout) => {
      const printed = await readPrinted(await toPdf(text, layout));
      // Where a table has lost its columns, a price may be left for the user, but never misplaced.
      if (['tables', 'centred'].includes(layout) || !text.includes('\t'))
        expect(pricesOf(extractPrices(printed))).toEqual(prices);
      else
        expect(
          readPriceList(printed.lines, printed.extents).form.rates.length ? pricesOf(extractPrices(printed)) : [],
        ).toSatisfy((found) => found.every((price) => prices.includes(price)));
    },
  );
});

describe('what a list leaves open', () => {
  const head = 'Cenník 2026, sadzba C2-X3\n';
  const energy = 'Distribúcia 0,027150 €/kWh\n';

  it('is unpriced, and named', () => {
    expect(extract(head + energy).decision.rates[0].unpriced).toEqual(expect.arrayContaining(['capacity', 'losses']));
    expect(remarksIn(head + energy)).toContain('We found no price for rate C2-X3: Losses.');
  });

  it('takes neither of two prices for one thing', () => {
    const text = `${head}${energy}Straty 0,011 €/kWh\nStraty 0,012 €/kWh`;
    expect(pricesIn(text)).toEqual(['C2-X3 energy 0.027150/kWh']);
    expect(remarksIn(text).filter((remark) => /0,01[12]/.test(remark))).toHaveLength(2);
  });

  it('flags a converted unit and a missing one', () => {
    expect(pricesIn(`${head}${energy}Straty 11,02 €/MWh`).at(-1)).toBe('C2-X3 losses 0.01102/kWh');
    expect(flagsIn(`${head}${energy}Straty 11,02 €/MWh`)).toContain('rates.0.charges.1.price rescaled');
    expect(pricesIn(`${head}Distribúcia: 27,15`)).toEqual(['C2-X3 energy 27.15/MWh']);
    expect(flagsIn(`${head}Distribúcia: 27,15`)).toContain('rates.0.charges.0.price unit');
  });

  it.each([
    'Straty 1,102 ct/kWh',
    'Istič 2,77 €/A/rok',
    'Prekročenie RK: 5-násobok tarify 1,97 €/kW',
    'Cena za elektrinu 0,15 €/kWh',
  ])('does not take "%s" for a price of the form', (line) => {
    expect(pricesIn(`${head}Istič 0,23 €/A\n${energy}${line}`)).toHaveLength(2);
    expect(remarksIn(`${head}${energy}${line}`).at(-1)).toContain('does not use');
  });

  it('refuses a list whose prices all include VAT', () => {
    expect(() => extract(`${head}${energy}Ceny sú uvedené s DPH.`)).toThrow('withVat');
  });

  it('reads a table whose cells only a space sets apart', () => {
    const text = 'Cenník 2026\nSadzba Istič [€/A/mes.] Distribúcia [€/MWh] Straty [€/MWh]\nC2-X3 0,2310 27,150 11,020';
    expect(pricesIn(text)).toEqual([
      'C2-X3 perAmpEachPhase 0.2310/A',
      'C2-X3 energy 27.150/MWh',
      'C2-X3 losses 11.020/MWh',
    ]);
  });

  it.each([
    ['Istič €/A;Distribúcia €/MWh;Sadzba\n0,12;54,30;C2'],
    ['Sadzba, Istič €/A, Distribúcia €/MWh\nC2, 0.12, 54.30'],
    ['Sadzba;Platí od;Istič €/A;Distribúcia €/MWh;Straty €/MWh\nC2;46023;０,１２;54,30;'],
  ])('reads a table as a spreadsheet saves it (%#)', (text) => {
    expect(pricesIn(text)).toEqual(['C2 perAmpEachPhase 0.12/A', 'C2 energy 54.30/MWh']);
  });

  it('goes by place where a row with an empty cell happens to be as long as a heading', () => {
    const text = [
      'Sadzba   Za výkon                    Za distribúciu [€/MWh]      Za straty',
      '         [€/A/mes.]   [€/kW/mes.]    VT            NT            [€/MWh]',
      'C1       0,0700       0,3204         61,20                       12,45',
    ];
    expect(pricesIn(text.join('\n'))).toEqual(
      PRICE_LISTS['SSD, a row for each rate'].prices.slice(0, 3).concat('C1 losses 12.45/MWh'),
    );
  });

  it('reads breaker bands, and cites the list for them', () => {
    const rows = ['do 3x16 A a do 1x25 A\t4,10 €', 'nad 3x16 A do 3x40 A\t9,20 €', 'nad 3x40 A za každý 1 A\t0,31 €/A'];
    const text = [
      'Cenník na rok 2026',
      'Sadzba C2',
      ...rows,
      'Za distribúciu 54,30 €/MWh',
      'Za straty 12,45 €/MWh',
      'Tarifa za systémové služby 11,10 €/MWh',
    ];
    const decision = settleOwn(extract(text.join('\n')).decision);
    expect(pricesOf({ decision })).toEqual([
      ...['C2 band:16 4.10/month', 'C2 band:40 9.20/month', 'C2 perAmpThree 0.31/A'],
      ...['C2 energy 54.30/MWh', 'C2 losses 12.45/MWh', 'tss 11.10'],
    ]);
    expect(decision.rates[0].charges[0].clause).toBe('cenník');
  });
});
