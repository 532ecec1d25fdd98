import { describe, expect, it } from 'vitest';
import { outcome, sheetOf, workbookOf } from '@/test/hard-files';
import { asked, day, examine, inWords } from '@/test/meter-files';

// Sheets whose keepers have their own words for a commodity, a tariff or a multiplier. The values are invented.

const WINTER = 'Mesiac;kWh\n01/2025;1520\n02/2025;1385';
const SPRING = 'Mesiac;kWh\n03/2025;610\n04/2025;890';
const TWO = '2025-01 1520, 2025-02 1385';
const FOUR = `${TWO}, 2025-03 610, 2025-04 890`;
const beside = (tab, text = SPRING) => workbookOf([sheetOf('Elektrina', WINTER), sheetOf(tab, text)]);

describe('a sheet beside the one of electricity', () => {
  it('is not joined to it when it holds production or district heat', () => {
    const book = workbookOf([
      sheetOf('Odber 2025', WINTER),
      sheetOf('Strecha', `Fotovoltika – vyrobená energia\n${SPRING}`),
      sheetOf('CZT', 'Mesiac;kWh\n05/2025;2100\n06/2025;900'),
    ]);
    expect(outcome(book, { skip: 'true' })).toBe(TWO);
  });

  it.each(['ÚK', 'ZP', 'TUV', 'Vykurovanie', 'Kogenerácia', 'Tepelná energia', 'Predaj', 'Rozpočet 2025', 'Straty'])(
    'is asked about when it is called %s',
    (tab) => {
      expect(outcome(beside(tab), { skip: 'true' })).toBe(TWO);
      expect(outcome(beside(tab), { skip: 'false' })).toBe(FOUR);
    },
  );

  it('is named in the question', () => {
    expect(inWords(examine(beside('ÚK')).questions.map(({ text }) => text))).toContain('nothing says so of “ÚK”');
  });

  it('is asked about when its title makes it a plan for the same months', () => {
    const plan = 'Predpoklad spotreby\nMesiac;kWh\n01/2025;1500\n02/2025;1400';
    expect(outcome(beside('Hárok2', plan), { skip: 'true' })).toBe(TWO);
  });

  it.each(['Hárok2', '2025', 'Pokračovanie', 'Spotreba jar', 'Faktúry'])('is joined when it is called %s', (tab) => {
    expect(outcome(beside(tab))).toBe(FOUR);
  });

  it('is joined when its header says electricity, or when it only repeats', () => {
    expect(outcome(beside('Jar', SPRING.replace('kWh', 'Elektrina kWh')))).toBe(FOUR);
    expect(outcome(beside('Graf', WINTER))).toBe(TWO);
  });
});

it('asks nothing else about a table that may be left out', () => {
  const text = `KOTOLŇA – PLYN;;;DIELŇA – ELEKTRINA;
Mesiac;kWh;;Mesiac;kWh
10/2024;5100;;01/2025;1520
11/2024;7300;;02/2025;1385
12/2024;9050;;03/2025;610
01/2025;9900;;04/2025;890`;
  expect(outcome(workbookOf([sheetOf('Energie', text, 'A1:B1', 'D1:E1')]), { skip: 'true' })).toBe(FOUR);
});

it('asks whether a lone sheet of gas is meant', () => {
  expect(asked(`Spotreba ZP\n${WINTER}`)).toEqual(['columns.offtake']);
});

describe('rows by tariff', () => {
  const RIGHT = '2025-01 1520 nt 420, 2025-02 1385 nt 385';

  it('are joined under merged months and over their totals', () => {
    const text = `Mesiac;Pásmo;Množstvo (kWh);Suma (€)
január 2025;denný prúd;1100;220
;nočný prúd;420;50
;spolu;1520;270
február 2025;denný prúd;1000;200
;nočný prúd;385;46
;spolu;1385;246`;
    expect(outcome(workbookOf([sheetOf('2025', text, 'A2:A4', 'A5:A7')]))).toBe(RIGHT);
  });

  const rows = (header, high, low) =>
    `Mesiac;${header};kWh\n01/2025;${low};420\n01/2025;${high};1100\n02/2025;${low};385\n02/2025;${high};1000`;

  it.each([
    ['Pásmo', 'deň', 'noc'],
    ['Pásmo', 'špička', 'mimo špičky'],
    ['Prúd', 'drahý', 'lacný'],
    ['Sazba', 'denní proud', 'noční proud'],
    ['Sadzba', 'VT', 'NT'],
    ['Tarifa', 'I.', 'II.'],
    ['Tarifa', '1', '2'],
    ['Tarif', 'V', 'N'],
  ])('are joined under %s as %s and %s', (...words) => {
    expect(outcome(rows(...words))).toBe(RIGHT);
  });

  it('are not seen in numbered halls', () => {
    expect(asked(rows('Hala', 'I.', 'II.'))).toEqual(['point']);
  });
});

describe('a multiplier', () => {
  const titled = (title) => `${title}\nMesiac;Spotreba kWh\n01/2025;38\n02/2025;34,5`;

  it.each(['Měřicí trafa 200/5', 'Faktor: 40', 'Koef. 40', 'Konšt. elektromera 40', 'Údaje krát 40', 'Odpis (40×)'])(
    'is found in “%s”',
    (title) => expect(outcome(titled(title), { multiplier: '40' })).toBe('2025-01 1520, 2025-02 1380'),
  );

  it.each(['Trafo 22/0,4 kV', 'Trafostanica 12/1', 'Kontrola 2× ročne', 'Emisný faktor: 0,2', 'Istič 3x40 A'])(
    'is not seen in “%s”',
    (title) => expect(outcome(titled(title))).toBe('2025-01 38, 2025-02 34.5'),
  );
});

describe('among intervals', () => {
  const RIGHT = '2021-01-04..2021-01-04 192 peak 8';

  it('an appliance does not win by its unit', () => {
    const text = day('Začiatok;Hlavný prívod;Kompresor kWh', '2;0,5');
    expect(outcome(text, { 'columns.offtake': 'B', unit: 'kWh' })).toBe(RIGHT);
  });

  it('a daily mean does not win by its unit', () => {
    expect(outcome(day('Začiatok;Množstvo;Denný priemer kWh', '2;1,5'), { unit: 'kWh' })).toBe(RIGHT);
  });

  it('mean power needs no question beside a column of codes', () => {
    expect(outcome(day('Začiatok;Kód;Priemerný výkon 15 min (kW)', '7;8'))).toBe(RIGHT);
  });
});
