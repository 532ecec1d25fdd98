import { describe, expect, it } from 'vitest';
import { outcome, sheetOf, workbookOf } from '@/test/hard-files';
import { day, inWords, lines, read } from '@/test/meter-files';

/** January and February 2025 under a header. */
const two = (header, january, february) => `${header}\n01/2025;${january}\n02/2025;${february}`;
const PLAIN = '2025-01 410, 2025-02 380';
const TARIFFS = '2025-01 410 nt 110, 2025-02 380 nt 90';

describe('headers of several rows', () => {
  it.each([
    [
      two('Mesiac;Spotreba;;Max. výkon\n;VT;NT;\n;kWh;kWh;kW', '300;110;9', '290;90;8'),
      '2025-01 410 nt 110 peak 9, 2025-02 380 nt 90 peak 8',
    ],
    [
      two(
        ';Činná energia;;Jalová energia;\nMesiac;odber;dodávka;odber;dodávka\n;kWh;kWh;kVArh;kVArh',
        '410;1;2;3',
        '380;4;5;6',
      ),
      '2025-01 410 supply 1 ind 2 cap 3, 2025-02 380 supply 4 ind 5 cap 6',
    ],
    [
      two(
        ';;Jalová energia;;\nMesiac;Spotreba (kWh);odber (kVArh);dodávka (kVArh);Max. výkon (kW)',
        '410;2;3;9',
        '380;5;6;8',
      ),
      '2025-01 410 peak 9 ind 2 cap 3, 2025-02 380 peak 8 ind 5 cap 6',
    ],
    [two(';Plyn;;Elektrina;\nMesiac;kWh;€;kWh;€', '900;70;410;80', '800;60;380;75'), PLAIN],
    [two('Obdobie;Spotreba (kWh);;Náklady (€);\n;VT;NT;VT;NT', '300;110;60;15', '290;90;58;12'), TARIFFS],
    [
      two('Mesiac;Odber;Dodávka\n;[MWh];[MWh]', '0,41;0,01', '0,38;0,02'),
      '2025-01 410 supply 10, 2025-02 380 supply 20',
    ],
    [two('Mesiac;Spotreba;Cena\n;kWh;€\n1;2;3', '410;80', '380;75'), PLAIN],
    [two(';Evidencia spotreby a nákladov za rok;\nMesiac;kWh;€', '410;80', '380;75'), PLAIN],
    [two('Odberateľ;Vzorová výroba s.r.o.\nDodávateľ;Vzorový plyn a.s.\nMesiac;kWh', 410, 380), PLAIN],
    [
      two(';Odber (kWh);;Dodávka (kWh);\nMesiac;VT;NT;VT;NT', '300;110;1;2', '290;90;3;4'),
      '2025-01 410 nt 110 supply 3, 2025-02 380 nt 90 supply 7',
    ],
    [two('Mesiac;Spotreba kWh;Max VT kW;Max NT kW', '410;9;4', '380;3;8'), '2025-01 410 peak 9, 2025-02 380 peak 8'],
    [
      workbookOf([
        sheetOf(
          'A',
          two(
            'Prehľad\nMesiac;Elektrina;;;Plyn\n;Spotreba (kWh);;Cena;(kWh)\n;VT;NT',
            '300;110;80;900',
            '290;90;75;800',
          ),
          'A1:E1',
          'A2:A4',
          'B2:D2',
          'B3:C3',
        ),
      ]),
      TARIFFS,
    ],
  ])('%#: %s', (file, right) => expect(outcome(file)).toBe(right));
});

describe('the choice of a column', () => {
  it.each([
    'Teplo (kWh)',
    'Spotreba plynu (kWh)',
    'Spotřeba tepla GJ',
    'Gas usage kWh',
    'Spotreba vody m3',
    'Plán (kWh)',
    'Forecast kWh',
    'Straty (kWh)',
    'Denný priemer (kWh)',
    'Priemerná spotreba (kWh/deň)',
    'Denná spotreba kWh',
    'Spotreba vlani (kWh)',
    'Cena za kWh',
    'Tarifa €/MWh',
    'Výroba FVE kWh',
    'Rezervovaná kapacita (kW)',
    'Inštalovaný príkon kW',
    'Priemerný výkon kW',
    'z toho kuchyňa kWh',
    'Spotreba kWh/m2',
    'Rozdiel kWh',
  ])('leaves out “%s” on either side, and says so', (other) => {
    const files = [
      two(`Mesiac;${other};Odber (kWh)`, '17;410', '19;380'),
      two(`Mesiac;Elektrina kWh;${other}`, '410;17', '380;19'),
    ];
    for (const file of files) {
      expect(outcome(file)).toBe(PLAIN);
      expect(inWords(read(file).notes)).toContain(`: ${other}.`);
    }
  });

  it.each([
    [two('Mesiac;Hala kWh;Sklad kWh;Spolu kWh', '400;10;410', '300;80;380'), {}, PLAIN],
    [two('Mesiac;Hala kWh;Sklad kWh', '410;10', '380;80'), { 'columns.offtake': 'B' }, PLAIN],
    [two('Mesiac;Spotreba kWh;Spotreba MWh', '410;0,41', '380;0,38'), {}, PLAIN],
    [
      two('Mesiac;Spotreba kWh;Odber zo siete kWh;Výroba kWh', '500;410;90', '490;380;110'),
      { 'columns.offtake': 'C' },
      PLAIN,
    ],
    [two('Mesiac;Elektrina;Plyn (m3)', '410;90', '380;80'), { unit: 'kWh' }, PLAIN],
    [two('Mesiac;Množstvo;Cena za MWh', '410;90', '380;90'), { unit: 'kWh' }, PLAIN],
    [two('Mesiac;Plán MWh;Skutočnosť;Plnenie %', '0,4;0,41;102', '0,4;0,38;95'), {}, PLAIN],
    [two('Mesiac;Spotreba plynu (kWh)', 410, 380), { 'columns.offtake': 'B' }, PLAIN],
    [two('Mesiac;Spotreba vrátane strát (kWh)', 410, 380), {}, PLAIN],
    [two('Mesiac;Tepelné čerpadlo (kWh)', 410, 380), {}, PLAIN],
    [two('Mesiac;Elektrina;Teplo;Spotreba energie spolu (kWh)', '410;90;500', '380;20;400'), { unit: 'kWh' }, PLAIN],
    [two('Mesiac;Celkom;Denná spotreba (kWh)', '410;13,2', '380;13,6'), {}, PLAIN],
    [two('Mesiac;Hodnota;Chladenie (kWh)', '410;13', '380;14'), { 'columns.offtake': 'B', unit: 'kWh' }, PLAIN],
    [two('Mesiac;kWh;Výkon (kW)', '410;0,55', '380;0,57'), {}, PLAIN],
    [two('Mesiac;VT kWh;NT kWh;Spolu kWh', '300;110;140', '290;90;380'), { tariffs: 'sum' }, TARIFFS],
    [two('Mesiac;VT kWh;NT kWh', '410;', '380;'), {}, PLAIN],
    [two('Month;Day kWh;Night kWh', '300;110', '290;90'), {}, TARIFFS],
    [two('Mesiac;JT kWh;VT kWh;NT kWh', '410;;', ';290;90'), {}, '2025-01 410, 2025-02 380 nt 90'],
    [two('Mesiac;Spotreba kWh;Plyn kWh;VT;NT', '410;5;300;110', '380;6;290;90'), {}, TARIFFS],
    [`${two('Mesiac;kWh;Výkon (kW)', '410;80', '380;80')}\n03/2025;400;80`, {}, `${PLAIN}, 2025-03 400`],
  ])('%s', (file, answers, right) => expect(outcome(file, answers)).toBe(right));
});

describe('multipliers', () => {
  const states = (title, header = 'Stav (kWh)') =>
    `${title}\nDátum;${header}\n31.12.2024;1000\n31.1.2025;1010,25\n28.2.2025;1019,75`;

  it.each([
    states('MTP 200/5 A'),
    states('Prevod MTP: 200/5, násobiteľ 40'),
    states('Elektromer x40'),
    states('k = 40'),
    states('CT ratio;200:5'),
    states('Meranie cez trafá 200/5A'),
    states('Konštanta:;40'),
    states('Hala', 'Stav (kWh) ×40'),
    states('Istič 3x63 A, násobiteľ 40x'),
    states('Hodnoty treba vynásobiť 40'),
    `${states('Hala')}\nPoznámka: násobiteľ 40`,
    states('Hala', 'Stav (kWh);;Násobiteľ:;40'),
    `${states('Hala', 'Stav;Poznámka')};x40`,
  ])('asks about the ratio in %j', (file) => expect(outcome(file, { multiplier: '40' })).toBe(PLAIN));

  it.each([
    'Istič 3x63 A',
    'Istič 3 x 25A, sieť 3x230/400 V',
    'Konštanta 1000 imp/kWh',
    'Násobiteľ 1',
    'Konštantný symbol 0308',
  ])('finds none in “%s”', (title) => expect(outcome(states(title))).toBe('2025-01 10.25, 2025-02 9.5'));

  it.each([
    ['Dátum;Stav;Prevod\n31.12.2024;1000;200/5\n31.1.2025;1010,25;\n28.2.2025;1019,75;', {}],
    ['Dátum;Stav;Násobiteľ\n31.12.2024;1000;x1\n31.1.2025;1410;x1\n28.2.2025;1419,5;x40', {}],
    ['Dátum;Stav;Násobiteľ;Rozdiel kWh\n31.12.2024;1000;40\n31.1.2025;1010,25;40;10,25\n28.2.2025;1019,75;40;9,5', {}],
    ['MTP 200/5\nDátum;Stav;Spotreba\n31.12.2024;1000\n31.1.2025;1010,25;410\n28.2.2025;1019,75;380', {}],
    [
      'MTP 200/5\nDátum;Stav;Spotreba\n31.12.2024;1000\n31.1.2025;1010,25;10,25\n28.2.2025;1019,75;9,5',
      { multiplier: '40' },
    ],
    [two('Mesiac;Namerané kWh;Násobiteľ;Fakturované kWh', '10,25;40;410', '9,5;40;380'), {}],
    [two('Mesiac;kWh;Násobiteľ', '410;1', '9,5;40'), { multiplier: 'rows' }],
    [two('Mesiac;Spotreba v tisícoch kWh', '0,41', '0,38'), {}],
    [two('Údaje v tis. kWh\nMesiac;Spotreba', '0,41', '0,38'), {}],
    [two("Month;Usage ('000 kWh)", '0.41', '0.38'), {}],
    [two('Mesiac;Spotreba\n;tis. kWh', '0,41', '0,38'), {}],
  ])('%j', (file, answers) => expect(outcome(file, answers)).toBe(PLAIN));

  it('lets the option replace a column rather than multiply it again', () => {
    const file = 'Dátum;Stav;Násobiteľ\n31.12.2024;1000;40\n31.1.2025;1010,25;40';
    expect(['40', '1'].map((multiplier) => outcome(file, {}, { multiplier }))).toEqual([
      '2025-01 410',
      '2025-01 10.25',
    ]);
  });
});

describe('what is not offtake', () => {
  const book = (...sheets) => workbookOf([sheetOf('Elektrina', two('Mesiac;Spotreba (kWh)', 410, 380)), ...sheets]);

  it.each([
    [book(sheetOf('Zemný plyn', two('Mesiac;Spotreba (kWh)', 9, 8))), { skip: 'true' }, PLAIN],
    [book(sheetOf('Hárok2', two('Výroba FVE\nMesiac;Spotreba (kWh)', 9, 8))), { skip: 'true' }, PLAIN],
    [book(sheetOf('Kotolňa plyn', 'Mesiac;kWh\n03/2025;7')), { skip: 'false' }, `${PLAIN}, 2025-03 7`],
    [book(sheetOf('Voda', two('Mesiac;Spotreba (m3)', 9, 8))), {}, PLAIN],
    [book(sheetOf('Platby', two('Mesiac;Záloha €', 9, 8))), {}, PLAIN],
    [book(sheetOf('Pretoky', two('Mesiac;kWh', 9, 8))), {}, '2025-01 410 supply 9, 2025-02 380 supply 8'],
    [workbookOf([sheetOf('Plyn', two('Mesiac;Spotreba (kWh)', 410, 380))]), { 'columns.offtake': 'B' }, PLAIN],
    [two('Solar production\nMonth;Energy (kWh)', 410, 380), { 'columns.offtake': 'B' }, PLAIN],
    [two('Vyúčtovanie dodávky elektriny\nMesiac;Množstvo kWh', 410, 380), {}, PLAIN],
    [two('Export z portálu\nMesiac;kWh', 410, 380), {}, PLAIN],
    [two('Výroba – hala 2\nMesiac;Spotreba kWh', 410, 380), {}, PLAIN],
    [two('Mesiac;Dodávka do siete kWh', 9, 8), { 'columns.offtake': 'none' }, '2025-01 0 supply 9, 2025-02 0 supply 8'],
    [two('Mesiac;kWh', -410, -380), { negative: 'offtake' }, PLAIN],
    [day('Time;-A [kW]', '4'), { 'columns.offtake': 'none' }, '2021-01-04..2021-01-04 0 peak 0 supply 96'],
    [
      day('Time;kW', '-4').replace('12:00;-4', '12:00;8'),
      { negative: 'offtake' },
      '2021-01-04..2021-01-04 95 peak 4 supply 2',
    ],
  ])('%#', (file, answers, right) => expect(outcome(file, answers)).toBe(right));
});

describe('rows of totals', () => {
  const quarter = (last) => `Mesiac;kWh\n01/2025;410\n02/2025;380\n03/2025;400\n${last}`;
  const RIGHT = `${PLAIN}, 2025-03 400`;

  it.each([
    'Spolu;1190',
    'Q1 2025;1190',
    'I. štvrťrok;1190',
    '1.1.2025 - 31.3.2025;1190',
    'Priemer;397',
    'Spolu 2024;5000',
    'Rok 2025;1190\nSpolu;1190',
    'Spolu MWh;1,19',
    '2025;1190',
    ';1190\nSpolu;1190',
  ])('accounts for “%s”', (last) => expect(outcome(quarter(last))).toBe(RIGHT));

  it.each(['Spolu;1590', 'Q1 2025;1290', '1. štvrťrok;1100'])('asks when “%s” does not add up', (last) =>
    expect(outcome(quarter(last), { mismatch: 'rows' })).toBe(RIGHT),
  );

  it.each([';900\nSpolu;2090', 'Aprli;395'])('refuses “%s”, which is no total', (last) =>
    expect(outcome(quarter(last))).toContain('Row 5 has no valid date'),
  );

  it('takes the sums of days out from among their intervals', () => {
    const hours = (date, line) => lines(`${date}T00:00`, 24, line, 60);
    const both = (sum, line) =>
      ['2025-01-30', '2025-01-31'].map((date) => `${hours(date, line)}\n${sum(date)}`).join('\n');
    const files = [
      `Dátum;Čas;kWh\n${both(
        (date) => `${date};;48`,
        (stamp) => `${stamp.replace(' ', ';')};2`,
      )}`,
      `Čas;kWh\n${both(
        (date) => `${date};48`,
        (stamp) => `${stamp};2`,
      )}`,
      `Čas;kWh\n${both(
        (date) => `Spolu ${date};48`,
        (stamp) => `${stamp};2`,
      )}`,
    ];
    for (const file of files) expect(outcome(file)).toBe('2025-01-30..2025-01-31 96 peak 2');
    expect(outcome(files[0].replace(';;48', ';;3'))).toContain('Row 26 has no valid time');
  });
});
