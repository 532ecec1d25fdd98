import { describe, expect, it } from 'vitest';
import { outcome, sheetOf, workbookOf } from '@/test/hard-files';
import { day, examine, lines, refusal } from '@/test/meter-files';

const PLAIN = '2025-01 410, 2025-02 380';
const TARIFFS = '2025-01 410 nt 110, 2025-02 380 nt 90';
const YEARS = `2024-01 7, 2024-02 8, ${PLAIN}`;
const DAYS = '2025-01 310, 2025-02 560';
const numbered = (count, cell) => Array.from({ length: count }, (_, at) => cell(at + 1));

describe('several series', () => {
  it.each([
    ['Mesiac;Pásmo;kWh\n01/2025;VT;300\n;NT;110\n;Spolu;410\n02/2025;VT;290\n;NT;90\n;Spolu;380', {}, TARIFFS],
    ['Mesiac;Tarif;kWh\n01/2025;T1;300\n02/2025;T1;290\n01/2025;T2;110\n02/2025;T2;90\nSpolu;;790', {}, TARIFFS],
    [
      'Mesiac;Tarifa;kWh\n01/2025;VT;300\n01/2025;NT;110\n01/2025;spolu;410\n02/2025;VT;290\n02/2025;NT;90\n02/2025;spolu;380',
      {},
      TARIFFS,
    ],
    [
      'Mesiac;Smer;kWh\n01/2025;odber;410\n01/2025;dodávka;9\n02/2025;odber;380\n02/2025;dodávka;8',
      {},
      '2025-01 410 supply 9, 2025-02 380 supply 8',
    ],
    [
      'Mesiac;Komodita;Spotreba;MJ\n01/2025;elektrina;410;kWh\n01/2025;plyn;900;kWh\n01/2025;voda;9;m3\n02/2025;elektrina;380;kWh',
      {},
      PLAIN,
    ],
    [
      'Mesiac;Verzia;kWh\n01/2025;plán;400\n01/2025;skutočnosť;410\n02/2025;plán;400\n02/2025;skutočnosť;380',
      {},
      PLAIN,
    ],
    [
      'Mesiac;Kde;kWh\n01/2025;Výroba;410\n01/2025;Sklad;9\n02/2025;Výroba;380\n02/2025;Sklad;8',
      { point: 'Výroba' },
      PLAIN,
    ],
    ['Mesiac;Č. elektromera;kWh\n01/2025;11;410\n01/2025;22;9\n02/2025;11;380\n02/2025;22;8', { point: '11' }, PLAIN],
    ['Mesiac;Zapísal;Typ;kWh\n01/2025;A;odhad;410\n02/2025;B;fyzický;380', {}, PLAIN],
    [
      'Hala\nMesiac;kWh\n01/2025;410\n02/2025;380\nSpolu;790\n\nSklad\nMesiac;kWh\n01/2025;9\n02/2025;8',
      { point: 'Hala' },
      PLAIN,
    ],
    ['Mesiac;kWh\nSklad\n01/2025;9\n02/2025;8\nHala\n01/2025;410\n02/2025;380', { point: 'Hala' }, PLAIN],
    [
      'Vysoká tarifa\nMesiac;kWh\n01/2025;300\n02/2025;290\n\nNízka tarifa\nMesiac;kWh\n01/2025;110\n02/2025;90',
      {},
      TARIFFS,
    ],
    [
      'Elektrina\nMesiac;Spotreba kWh\n01/2025;410\n02/2025;380\n\nPlyn\nMesiac;Spotreba kWh\n03/2025;900\n04/2025;800',
      { skip: 'true' },
      PLAIN,
    ],
    ['Mesiac;kWh\n01/2024;7\n02/2024;8\n\nMesiac;€;MWh\n01/2025;80;0,41\n02/2025;75;0,38', {}, YEARS],
    ['Spotreba v kWh\nMesiac;Odber\n2024\njanuár;7\nfebruár;8\n2025\njanuár;410\nfebruár;380', {}, YEARS],
    ['Mesiac;kWh\n01/2025;410\nodstávka výroby\n02/2025;380', {}, PLAIN],
    [
      workbookOf([
        sheetOf('Hala', 'Mesiac;kWh\n01/2025;410\n02/2025;380'),
        sheetOf('Sklad', 'Mesiac;kWh\n01/2025;9\n02/2025;8'),
      ]),
      { point: 'Hala' },
      PLAIN,
    ],
    [
      workbookOf([
        sheetOf('VT', 'Mesiac;Spotreba kWh\n01/2025;300\n02/2025;290'),
        sheetOf('NT', 'Mesiac;Spotreba kWh\n01/2025;110\n02/2025;90'),
      ]),
      {},
      TARIFFS,
    ],
    [
      workbookOf([
        sheetOf('Hárok1', 'Mesiac;kWh\n01/2025;410\n02/2025;380'),
        sheetOf('Kópia', 'Mesiac;kWh\n01/2025;410\n02/2025;380'),
      ]),
      {},
      PLAIN,
    ],
    [`${day('Čas;Tarifa;kWh', 'VT;1')}\n${day('Čas;Tarifa;kWh', 'NT;0,5')}`, {}, '2021-01-04..2021-01-04 144 peak 6'],
    [
      `Čas;Tarifa;kWh\n${lines('2021-01-04T00:00', 96, (stamp, at) => `${stamp};${at < 32 ? 'NT' : 'VT'};1`)}`,
      {},
      '2021-01-04..2021-01-04 96 peak 4',
    ],
    [
      `Čas;Objekt;kWh\n${lines('2021-01-04T00:00', 2880, (stamp) => `${stamp};Hala;1\n${stamp};Sklad;2`)}`,
      { point: 'Sklad' },
      '2021-01-04..2021-01-31 5376 peak 8, 2021-02-01..2021-02-02 384 peak 8',
    ],
  ])('%#', (file, answers, right) => expect(outcome(file, answers)).toBe(right));
});

describe('layouts', () => {
  const grid = (day_) => `${day_};10;${day_ > 28 ? 'x' : 20}`;
  const month = (name, days, kwh) =>
    sheetOf(name, ['Deň;kWh', ...numbered(days, (own) => `${own}.;${kwh}`), `Spolu;${days * kwh}`].join('\n'));

  it.each([
    ['2024;;;2025\nMesiac;kWh;;Mesiac;kWh\njanuár;7;;január;410\nfebruár;8;;február;380', YEARS],
    ['Mesiac;kWh;Mesiac;kWh\n01/2024;7;01/2025;410\n02/2024;8;02/2025;380', YEARS],
    ['Mesiac;kWh;;Mesiac;kWh\n12/2024;7;;01/2025;410\n;;;02/2025;380', `2024-12 7, ${PLAIN}`],
    ['Mesiac;Spotreba 2024 (kWh);Spotreba 2025 (kWh)\n1;7;410\n2;8;380', YEARS],
    [';2024;;2025;\nMesiac;kWh;€;kWh;€\njan;7;1;410;80\nfeb;8;2;380;75', YEARS],
    ['kWh\nRok;január;február\n2024;7;8\n2025;410;380', YEARS],
    [';2024;;2025;\n;január;február;január;február\nSpotreba kWh;7;8;410;380', YEARS],
    ['2024\n;jan;feb;mar\nkWh;7;8;\n\n2025\n;jan;feb;mar\nkWh;410;380;', YEARS],
    ['Rok 2025 (kWh)\n;I.;II.;III.;IV.;V.\nVT;300;290\nNT;110;90', TARIFFS],
    [
      'Dátum;Text;Množstvo;MJ\n31.1.2025;Elektrina 01/2025;410;kWh\n31.1.2025;Plyn 01/2025;91;m3\n28.2.2025;Elektrina 02/2025;380;kWh\n28.2.2025;Plyn 02/2025;85;m3',
      PLAIN,
    ],
    ['Mesiac;kWh\n="01/2025";="410"\n="02/2025";="380"', PLAIN],
    ['Rok 2025\nMes.;kWh\n1;410\n2;380', PLAIN],
    [['Spotreba 2025 (kWh)', 'Deň;1/2025;2/2025', ...numbered(31, grid), 'Spolu;310;560'].join('\n'), DAYS],
    [
      [
        'kWh 2025',
        `Mesiac;${numbered(31, String).join(';')};Spolu`,
        `január${';10'.repeat(31)};310`,
        `február${';20'.repeat(28)};;;;560`,
      ].join('\n'),
      DAYS,
    ],
    [
      [
        'Deň;kWh',
        'január 2025',
        ...numbered(31, (own) => `${own};10`),
        'február 2025',
        ...numbered(28, (own) => `${own};20`),
      ].join('\n'),
      DAYS,
    ],
    [
      workbookOf([
        month('01-2025', 31, 10),
        month('Február 2025', 28, 20),
        sheetOf('Súhrn', 'Mesiac;kWh\n01/2025;310\n02/2025;560'),
      ]),
      DAYS,
    ],
    [
      workbookOf([
        sheetOf('január 2025', 'Tarifa;Spotreba kWh\nVT;300\nNT;110'),
        sheetOf('február 2025', 'Tarifa;Spotreba kWh\nVT;290\nNT;90'),
      ]),
      TARIFFS,
    ],
    [`Time;kW\n${lines('2025-01-30T00:10', 144, (stamp) => `${stamp};6`, 10)}`, '2025-01-30..2025-01-30 144 peak 6'],
    [
      `ts,kWh\n${numbered(96, (at) => `${1_738_277_100_000 + at * 900_000},2`).join('\n')}`,
      '2025-01-31..2025-01-31 192 peak 8',
    ],
  ])('%#', (file, right) => expect(outcome(file)).toBe(right));

  it('names the row of the file, not of the table made from it', () =>
    expect(refusal('kWh\nMesiac;2024;2025\njanuár;7;410\nfebruár;8;38O\nmarec;9;400')).toContain('Row 4: “38O”'));
});

describe('pointing', () => {
  const file = 'Poznámky\nprvé;a;410\ndruhé;b;380';
  const start = { start: '2025-01-01', covers: 'month', unit: 'kWh' };

  it('shows a sheet in which nothing was found', () =>
    expect(examine(file).sheets).toEqual([
      { name: 'a.csv', rows: [['Poznámky'], ['prvé', 'a', '410'], ['druhé', 'b', '380']] },
    ]));

  it('reads down or across from two cells, and asks for dates that it cannot read', () => {
    expect(outcome(file, start, { cells: { dates: 'A2', values: 'C2' } })).toBe(PLAIN);
    expect(
      outcome('x;01/2025;02/2025\nPlyn kWh;9;8\nHala kWh;410;380', {}, { cells: { dates: 'B1', values: 'B3' } }),
    ).toBe(PLAIN);
    expect(refusal(file, { cells: { dates: 'A2', values: 'C3' } })).toContain('one row or one column');
  });
});
