import { describe, expect, it } from 'vitest';
import { outcome, sheetOf, workbookOf } from '@/test/hard-files';
import { asked, examine, inWords } from '@/test/meter-files';

// Sheets that can be read without a fault and still mean something else. The values are invented.

const TWO = '2025-01 1500, 2025-02 1300';
const months = (header, first = 1500, second = 1300) => `${header}\n01/2025;${first}\n02/2025;${second}`;

describe('sheets of different months', () => {
  const book = (one, other) =>
    workbookOf([sheetOf(one, months('Mesiac;kWh')), sheetOf(other, 'Mesiac;kWh\n04/2025;90\n05/2025;80')]);
  const BOTH = `${TWO}, 2025-04 90, 2025-05 80`;

  it.each([
    ['Hala', 'Sklad'],
    ['Budova A', 'Budova B'],
    ['OM 1', 'OM 2'],
  ])('may be two points as %s and %s', (one, other) => {
    expect(outcome(book(one, other), { point: one })).toBe(TWO);
    expect(outcome(book(one, other), { point: '*' })).toBe(BOTH);
  });

  it.each([
    ['Hala Q1', 'Hala Q2'],
    ['Prvý štvrťrok', 'Druhý štvrťrok'],
    ['Quarter 1', 'Quarter 2'],
    ['Zima', 'Jar'],
    ['Hala', 'Hala (2)'],
  ])('are joined as %s and %s', (one, other) => expect(outcome(book(one, other))).toBe(BOTH));
});

describe('a scale', () => {
  it.each([
    'Mesiac;Spotreba v stovkách kWh',
    'Mesiac;Spotreba [100 kWh]',
    'Month;Usage (10² kWh)',
    'Údaje sú v stovkách\nMesiac;kWh',
    'Mesiac;Spotreba v kopách kWh',
  ])('is asked about in %j', (header) => expect(outcome(months(header, 15, 13), { multiplier: '100' })).toBe(TWO));

  it('is found in a footnote', () => {
    expect(outcome(`${months('Mesiac;kWh*', 15, 13)}\n* údaje v stovkách`, { multiplier: '100' })).toBe(TWO);
  });

  it('leaves a column with a unit of its own alone', () => {
    expect(outcome(months('Mesiac;Odber v stovkách kWh;Max kW', '15;20', '13;21'), { multiplier: '100' })).toBe(
      '2025-01 1500 peak 20, 2025-02 1300 peak 21',
    );
  });

  it.each(['Mesiac;Hala 10 kWh', 'Ročný odber 100 MWh\nMesiac;Odber kWh', 'Náklady v tis. EUR\nMesiac;kWh'])(
    'is not seen in %j',
    (header) => expect(outcome(months(header))).toBe(TWO),
  );

  it('may be an unexplained constant beside states', () => {
    const text = 'Dátum;Stav;Prepočet\n31.12.2024;100;5\n31.1.2025;400;5\n28.2.2025;660;5';
    expect(outcome(text, { multiplier: '5' })).toBe(TWO);
  });
});

describe('a lone sheet', () => {
  const titled = (title) => months(`${title}\nMesiac;kWh`);

  it.each(['Plán spotreby', 'Rozpočet nákladov na elektrinu', 'Budget 2025', 'Výhľad', 'Verbrauchsprognose'])(
    'is asked about as “%s”',
    (title) => expect(outcome(titled(title), { skip: 'false' })).toBe(TWO),
  );

  it.each(['Podklad pre rozpočet', 'Rozpočítanie spotreby', 'Plán a skutočnosť', 'Tariff plan Business'])(
    'is read as “%s”',
    (title) => expect(outcome(titled(title))).toBe(TWO),
  );
});

it('asks about a count that leaps', () => {
  const text = 'Dátum;Stav\n31.12.2024;1000\n31.1.2025;2500\n28.2.2025;92500\n31.3.2025;94100\n30.4.2025;95500';
  expect(outcome(text, { swap: 'gap' })).toBe('2025-01 1500, 2025-03 1600, 2025-04 1400');
  expect(outcome(text, { swap: 'continued' })).toContain('2025-02 90000');
  expect(asked(text.replaceAll(';9', ';1'))).toEqual([]);
});

it('names no column where each reading day had its own', () => {
  const { questions } = examine('Elektromer;31.12.2024;31.1.2025;28.2.2025;31.3.2025\nA771;10000;11500;12800;14400');
  expect(inWords(questions.map(({ text }) => text))).toContain("Are the table's numbers consumption");
});

it.each([
  ['Obdobie', 'IV/2024', 'I/2025', 'II/2025'],
  ['Period', '4th quarter 2024', '1st quarter 2025', '2nd quarter 2025'],
  ['Obdobie', 'štvrtý štvrťrok 2024', 'prvý štvrťrok 2025', 'druhý štvrťrok 2025'],
])('reads quarters under %s from %s', (header, ...labels) => {
  expect(outcome(`${header};kWh\n${labels.join(';9\n')};7`)).toBe(
    '2024-10-01..2024-12-31 9, 2025-01-01..2025-03-31 9, 2025-04-01..2025-06-30 7',
  );
});

it.each([
  'Ablesedatum;Verbrauch kWh\n1.2.2025;1500\n1.3.2025;1300',
  'Zapísané dňa;Spotreba kWh\n1.2.2025;1500\n1.3.2025;1300',
  'Jahr;Monat;Gasverbrauch kWh;Stromverbrauch kWh;Vertragsleistung kW\n2025;1;9000;1500;50\n2025;2;8000;1300;60',
  'Datum;Zählerstand;Wandlerfaktor\n31.12.2024;100;5\n31.1.2025;400;5\n28.2.2025;660;5',
])('reads %j', (text) => expect(outcome(text)).toBe(TWO));
