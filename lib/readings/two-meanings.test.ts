import { describe, expect, it } from 'vitest';
import { outcome, sheetOf, workbookOf } from '@/test/hard-files';
import { asked, day, inWords, lines, read } from '@/test/meter-files';

// Labels that have two meanings: the table's own evidence chooses, or the user does. The values are invented.

const TWO = '2025-01 410, 2025-02 380';
const two = (header, first = 410, second = 380) => `${header}\n01/2025;${first}\n02/2025;${second}`;

describe('periods numbered up to four', () => {
  const MONTHS = `${TWO}, 2025-03 400`;
  const QUARTERS = '2025-01-01..2025-03-31 410, 2025-04-01..2025-06-30 380, 2025-07-01..2025-09-30 400';
  const romans = (header, ...cells) =>
    [header, ...['I/2025;410', 'II/2025;380', 'III/2025;400'].map((row, at) => `${row};${cells[at] ?? ''}`)].join('\n');

  it.each([
    romans('Obdobie;kWh'),
    'Rok;Obdobie;kWh\n2025;1;410\n2025;2;380\n2025;3;400',
    'Rok 2025\nObdobie;kWh\nI.;410\nII.;380\nIII.;400',
    'Rok;I;II;III\n2025;410;380;400',
    'Položka;I/2025;II/2025;III/2025\nSpotreba kWh;410;380;400',
    'Obdobie;Stav\n31.12.2024;1000\nI/2025;1410\nII/2025;1790\nIII/2025;2190',
    'Štvrťročný prehľad\nObdobie;kWh\n1/2025;410\n2/2025;380\n3/2025;400',
  ])('are asked about in %j', (text) => {
    expect(outcome(text, { covers: 'month' }, { unit: 'kWh' })).toBe(MONTHS);
    expect(outcome(text, { covers: 'quarter' }, { unit: 'kWh' })).toBe(QUARTERS);
  });

  it.each([
    [romans('Mesiac;kWh'), MONTHS],
    [romans('Mesačná spotreba\nObdobie;kWh'), MONTHS],
    [romans('Spotreba za 1. štvrťrok 2025\nObdobie;kWh'), MONTHS],
    [romans('Obdobie;kWh;Počet dní', 31, 28, 31), MONTHS],
    [`${romans('Obdobie;kWh')}\nIV/2025;\nV/2025;`, MONTHS],
    [`${romans('Obdobie;kWh')}\nSpolu Q1;1190`, MONTHS],
    ['Obdobie;kWh\n1/2025;410\n2/2025;380\n3/2025;400', MONTHS],
    [romans('Spotreba po štvrťrokoch\nObdobie;kWh'), QUARTERS],
    [romans('Obdobie;kWh;Počet dní', 90, 91, 92), QUARTERS],
    [romans('Obdobie;kWh;Splatnosť', '20.4.2025', '18.7.2025', '21.10.2025'), QUARTERS],
  ])('are told apart in %j', (text, right) => expect(outcome(text)).toBe(right));
});

describe('a total dated the 1st', () => {
  const firsts = (header, ...cells) => `${header}\n1.2.2025;410;${cells[0] ?? ''}\n1.3.2025;380;${cells[1] ?? ''}`;
  const LATER = '2025-02 410, 2025-03 380';

  it.each(['Dátum kontroly;kWh', 'Obchôdzka;kWh', 'Checked on;kWh', 'Odpočty elektromera\nDátum;Spotreba kWh'])(
    'is asked about under %j',
    (header) => {
      expect(outcome(firsts(header), { covers: 'previousMonth' })).toBe(TWO);
      expect(outcome(firsts(header), { covers: 'month' })).toBe(LATER);
    },
  );

  it.each([
    [firsts('Dátum;kWh'), LATER],
    [firsts('Stav k 20.3.2025\nDátum;kWh;Stav faktúry', 'uhradená', 'uhradená'), LATER],
    [firsts('Fakturačné obdobie;kWh'), LATER],
    [firsts('Kontrola;kWh;Počet dní', 28, 31), LATER],
    [firsts('Dátum;kWh;Počet dní', 31, 28), TWO],
    ['Spotreba 2025\nDátum;kWh\n1.12.2025;410\n1.1.2026;380', '2025-11 410, 2025-12 380'],
  ])('is placed in %j', (text, right) => expect(outcome(text)).toBe(right));

  it('opens its month in a table that begins in January, with a note', () => {
    const rows = Array.from({ length: 12 }, (_, at) => `1.${at + 1}.2025;${400 + (at % 3)}`);
    const { totals, notes } = read(`Záznam;kWh\n${rows.join('\n')}`);
    expect([totals[0].from, totals.length]).toEqual(['2025-01-01', 12]);
    expect(inWords(notes)).toContain('the month it opens');
  });
});

describe('a state for each day', () => {
  const states = (header, first, count, { timed, rest = '' } = {}) =>
    `${header}\n${lines(first, count, (stamp, at) => `${timed ? stamp : stamp.slice(0, 10)};${900 + 10 * at}${rest}`, 1440)}`;
  const MORNINGS = '2025-01-29..2025-01-31 30, 2025-02-01..2025-02-01 10';
  const EVENINGS = '2025-01-30..2025-01-31 20, 2025-02-01..2025-02-02 20';

  it.each([
    [states('Dátum;Stav', '2025-01-01T00:00', 32), '2025-01 310'],
    [states('Dátum;Stav', '2024-12-31T00:00', 32), '2025-01 310'],
    [states('Dátum;Stav;Spotreba', '2025-01-01T00:00', 31, { rest: ';10' }), '2025-01 310'],
    [states('Dátum;Stav na konci dňa', '2025-01-29T00:00', 5), EVENINGS],
    [states('Čas;Stav', '2025-01-29T19:00', 5, { timed: true }), EVENINGS],
    [states('Čas;Stav', '2025-01-29T06:00', 5, { timed: true }), MORNINGS],
  ])('closes or opens its day: %#', (text, right) => expect(outcome(text)).toBe(right));

  it('is else a morning’s, with a note and an option', () => {
    const text = states('Dátum;Stav', '2025-01-29T00:00', 5);
    expect([outcome(text), outcome(text, {}, { stamp: 'end' })]).toEqual([MORNINGS, EVENINGS]);
    expect(inWords(read(text).notes)).toContain('at the start of its day');
  });
});

describe('sheets under a letter or a code', () => {
  const book = (one, other, rows) =>
    workbookOf([sheetOf(one, two('Mesiac;kWh')), sheetOf(other, `Mesiac;kWh\n${rows}`)]);

  it.each([
    ['A', 'B', '05/2025;400', '2025-05 400'],
    ['A', 'B', '03/2025;20', '2025-03 20'],
    ['Spotreba A', 'Spotreba B', '05/2025;400', '2025-05 400'],
    ['TS1', 'TS2', '03/2025;9000', '2025-03 9000'],
  ])('may be two points as %s and %s with %s', (one, other, rows, more) => {
    expect(outcome(book(one, other, rows), { point: one })).toBe(TWO);
    expect(outcome(book(one, other, rows), { point: '*' })).toBe(`${TWO}, ${more}`);
  });

  it.each([
    ['M1', 'M3'],
    ['FY24', 'FY25'],
    ['W01', 'W09'],
    ['I', 'V'],
    ['T1', 'T2'],
  ])('are periods as %s and %s', (one, other) => {
    expect(outcome(book(one, other, '05/2025;20'))).toBe(`${TWO}, 2025-05 20`);
  });

  it('are tariffs as T1 and T2 only over the same time', () => {
    const month = (tab, kwh) => sheetOf(tab, `Mesiac;kWh\n01/2025;${kwh}`);
    expect(outcome(workbookOf([month('T1', 300), month('T2', 100)]))).toMatch(/^2025-01 400 .*100$/);
    expect(outcome(book('T1', 'T2', '01/2025;90\n02/2025;20'))).toMatch(/^2025-01 500 .*90, 2025-02 400 .*20$/);
  });

  it('are joined where one goes on as the other ended', () => {
    expect(outcome(book('A', 'B', '03/2025;400'))).toBe(`${TWO}, 2025-03 400`);
    const days = (first, kwh) => `Čas;kWh\n${lines(first, 96, (stamp) => `${stamp};${kwh}`)}`;
    const intervals = (kwh) =>
      workbookOf([sheetOf('A', days('2025-01-06T00:00', 2)), sheetOf('B', days('2025-01-07T00:00', kwh))]);
    expect([asked(intervals(3)), asked(intervals(30))]).toEqual([[], ['point']]);
  });
});

describe('a scale over a table with peaks', () => {
  const RIGHT = '2025-01 15000 peak 40, 2025-02 13000 peak 41';

  it.each([
    [two('Údaje v tisícoch\nMesiac;Spotreba kWh;Max kW', '15;40', '13;41'), { multiplier: '1000' }],
    [two('Údaje v tisícoch\nMesiac;Spotreba kWh;Max kW', '15;0,04', '13;0,041'), { multiplier: '1000' }],
    [two('Údaje v tis. kWh\nMesiac;Spotreba kWh;Max kW', '15;40', '13;41'), { multiplier: '1000' }],
    [two('Údaje v desatinách\nMesiac;Spotreba kWh;Max kW', '150000;400', '130000;410'), { multiplier: '0.1' }],
    [two('Údaje v desatinách\nMesiac;Spotreba kWh;Max kW', '150000;40', '130000;41'), { multiplier: '0.1' }],
    [two('Údaje v MWh\nMesiac;Spotreba;Maximum', '15;40', '13;41'), {}],
    [two('Údaje v MWh\nMesiac;Spotreba;Maximum', '15;0,04', '13;0,041'), {}],
    [two('MTP 200/5 A\nMesiac;Spotreba kWh;Max kW', '375;1', '325;1,0250'), { multiplier: '40' }],
  ])('%j', (text, answers) => expect(outcome(text, answers)).toBe(RIGHT));
});

describe('“dodávka elektriny”', () => {
  it.each([
    two('Dodávka elektriny\nMesiac;kWh'),
    two('Mesiac;Dodávka elektriny kWh'),
    two('Mesiac;Spotreba kWh;Dodávka elektriny', '410;61,5', '380;57'),
    two('Mesiac;Spotreba kWh;Dodávka;Distribúcia', '410;70;20', '380;41;19'),
  ])('is what was taken, or its price, in %j', (text) => expect(outcome(text)).toBe(TWO));

  it('is what was taken where winter is far higher', () => {
    expect(outcome('Dodávka elektriny\nMesiac;kWh\n01/2025;900\n06/2025;80')).toBe('2025-01 900, 2025-06 80');
  });

  it('is what was taken in intervals under that title that never rest', () => {
    expect(outcome(day('Dodávka elektriny\nČas;kWh', '2'))).toBe('2021-01-04..2021-01-04 192 peak 8');
  });

  it.each([
    two('FVE na streche\nMesiac;Dodávka elektriny kWh'),
    two('Mesiac;Dodávka elektriny do siete kWh'),
    'Mesiac;Dodávka elektriny kWh\n01/2025;40\n06/2025;380',
    day('Dodávka elektriny\nČas;kWh', '0'),
    day('Čas;Dodávka elektriny kWh', '2'),
  ])('may be what was fed in: %#', (text) => expect(asked(text)).toEqual(['columns.offtake']));

  it('is what was fed in beside the offtake', () => {
    const RIGHT = '2025-01 410 supply 9.5, 2025-02 380 supply 31';
    expect(outcome(two('Mesiac;Odber kWh;Dodávka elektriny', '410;9,5', '380;31'))).toBe(RIGHT);
    const sheets = [sheetOf('Odber', two('Mesiac;kWh')), sheetOf('Dodávka elektriny', two('Mesiac;kWh', '9,5', 31))];
    expect(outcome(workbookOf(sheets))).toBe(RIGHT);
  });
});
