import { describe, expect, it } from 'vitest';
import { outcome, sheetOf, workbookOf } from '@/test/hard-files';
import { lines, read } from '@/test/meter-files';
import { examineFiles } from '../read-files';

const PLAIN = '2025-01 410, 2025-02 380';
const THREE = `${PLAIN}, 2025-03 400`;
const QUARTERS = '2025-01-01..2025-03-31 410, 2025-04-01..2025-06-30 380';

describe('the period of a value', () => {
  it.each([
    ['1/25', '2/25'],
    ['2025.01', '2025.02'],
    ['2025M01', '2025M02'],
    ['Jan 25', 'Feb 25'],
    ['1.1. - 31.1.2025', '1.2. - 28.2.2025'],
    ['1.-31.1.2025', '1.-28.2.2025'],
    ['01.01.25–31.01.25', '01.02.25–28.02.25'],
    ['2025.01.31.', '2025.02.28.'],
    ['od 1. 1. 2025 do 31. 1. 2025', 'od 1. 2. 2025 do 28. 2. 2025'],
    ['31.12.2024 - 31.1.2025', '31.1.2025 - 28.2.2025'],
    ['január 2025', 'február 2025 (odhad)'],
    ['Faktúra za január 2025', 'Faktúra za február 2025'],
    ['január 2025', 'február'],
    ['2025-01-01 to 2025-01-31', '2025-02-01 to 2025-02-28'],
    ['1. mesiac 2025', '2. mesiac 2025'],
  ])('reads %s', (january, february) => expect(outcome(`Obdobie;kWh\n${january};410\n${february};380`)).toBe(PLAIN));

  it.each([
    ['Obdobie;kWh\nI/2025;410\nII/2025;380', { covers: 'month' }, PLAIN],
    ['Obdobie;kWh\n2025/I;410\n2025/II;380', { covers: 'month' }, PLAIN],
    ['Obdobie;kWh\nI. 2025;410\nII. 2025;380', { covers: 'quarter' }, QUARTERS],
    ['Obdobie;kWh\n1. štvrťrok 2025;410\n2. štvrťrok 2025;380', {}, QUARTERS],
    ['Rok;Kvartál;kWh\n2025;1;410\n2025;2;380', {}, QUARTERS],
    ['Čtvrtletí;kWh\nI/2025;410\nII/2025;380', {}, QUARTERS],
    ['Obdobie;kWh\njanuár - marec 2025;410\n4-6/2025;380', {}, QUARTERS],
    ['Od;Do;kWh\n01/2025;03/2025;410\n04/2025;06/2025;380', {}, QUARTERS],
    ['Dátum;kWh\n31.3.2025;410\n30.6.2025;380', { covers: 'before' }, QUARTERS],
    ['Dátum;kWh\n1.1.2025;410\n1.4.2025;380', { covers: 'after' }, QUARTERS],
    ['Mesiac;kWh\n03/2025;410\n06/2025;380\n09/2025;5', { covers: 'before' }, `${QUARTERS}, 2025-07-01..2025-09-30 5`],
    [
      'Dátum;kWh\n31.12.2024;410\n31.12.2025;380',
      { covers: 'before' },
      '2024-01-01..2024-12-31 410, 2025-01-01..2025-12-31 380',
    ],
    ['Year,kWh\n2024,410\n2025,380', {}, '2024-01-01..2024-12-31 410, 2025-01-01..2025-12-31 380'],
    ['Dátum odpočtu;Spotreba kWh\n1.2.2025;410\n1.3.2025;380', {}, PLAIN],
    ['Dátum;Spotreba kWh\n1.1.2025;\n1.2.2025;410\n1.3.2025;380', {}, PLAIN],
    ['Mesiac;Dátum odpočtu;Spotreba kWh\njanuár 2025;3.2.2025;410\nfebruár 2025;2.3.2025;380', {}, PLAIN],
    ['Dátum faktúry;kWh\n10.2.2025;410\n12.3.2025;380', { covers: 'previousMonth' }, PLAIN],
    [
      'Dátum odpočtu;Spotreba kWh\n15.2.2025;410\n15.3.2025;380',
      {},
      '2025-01-15..2025-02-14 410, 2025-02-15..2025-03-14 380',
    ],
    [
      'Dátum odpočtu;Spotreba kWh\n3.2.2025;410\n10.3.2025;380',
      { start: '2025-01-01' },
      '2025-01-01..2025-02-02 410, 2025-02-03..2025-03-09 380',
    ],
    [`Čas;kWh\n${lines('2025-01-02T00:00', 59, (stamp) => `${stamp};10`, 1440)}`, {}, '2025-01 310, 2025-02 280'],
    [`Čas;kWh\n${lines('2025-01-01T00:00', 59, (stamp) => `${stamp};10`, 1440)}`, {}, '2025-01 310, 2025-02 280'],
    [
      'Koniec;kWh\n31.1.2025 00:00;1\n1.2.2025 00:00;2\n2.2.2025 00:00;4',
      {},
      '2025-01-30..2025-01-31 3, 2025-02-01..2025-02-01 4',
    ],
    ['Od;Do;kWh\n1.1.;31.1.2025;410\n1.2.;28.2.2025;380', {}, PLAIN],
    ['Týždeň;kWh\n2025-W02;410\n2025-W03;380', {}, '2025-01-06..2025-01-19 790'],
    ['2025\nMesiac;kWh\nmarec;400\nfebruár;380\njanuár;410', {}, THREE],
    ['Rok 2025\nMěsíc;kWh\nlistopad;410\nprosinec;380', {}, '2025-11 410, 2025-12 380'],
    [
      workbookOf([sheetOf('2025', 'Mesiac;kWh\njanuár;410\nfebruár\nmarec\napríl;380\nmáj\njún', 'B2:B4', 'B5:B7')]),
      {},
      QUARTERS,
    ],
  ])('%#: %j', (file, answers, right) => expect(outcome(file, answers)).toBe(right));
});

describe('registers', () => {
  it.each([
    ['Dátum;Stav\n1.1.2025;5000\n31.1.2025;5410\n1.3.2025;5790\n31.3.2025;6190', {}],
    ['Dátum;Stav;Spotreba\n31.1.2025;5410;410\n28.2.2025;5790;380\n31.3.2025;6190;400', {}],
    ['Dátum;Stav;Spotreba\n1.1.2025;5000;410\n1.2.2025;5410;380\n1.3.2025;5790;400\n1.4.2025;6190;', {}],
    ['Mesiac;Stav;Spotreba kWh\n01/2025;5410;410\n02/2025;;380\n03/2025;6190;400\n04/2025;;-6190', {}],
    ['Dátum;Hodnota;Spotreba kWh\n1.1.2025;5000\n1.2.2025;5410;410\n1.3.2025;5790;380\n1.4.2025;6190;400', {}],
    ['Mesiac;Stav na začiatku mesiaca\n01/2025;5000\n02/2025;5410\n03/2025;5790\n04/2025;6190', {}],
    ['Odpočty 2025\nMesiac;Stav\ndecember;5000\njanuár;5410\nfebruár;5790\nmarec;6190', {}],
    ['Rok 2025\nMesiac;Stav\nPočiatočný stav;5000\njanuár;5410\nfebruár;5790\nmarec;6190', {}],
    ['Obdobie;Stav\nk 31.12.2024;5000\njanuár 2025;5410\nfebruár 2025;5790\nmarec 2025;6190', {}],
    ['Mesiac;Začiatok;Koniec\n01/2025;5000;5410\n02/2025;5410;5790\n03/2025;5790;6190', {}],
    ['Month;Closing reading;Opening reading\n01/2025;5410;5000\n02/2025;5790;5410\n03/2025;6190;5790', {}],
    [
      'Predchádzajúci odpočet;Starý stav;Dátum odpočtu;Nový stav\n31.12.2024;5000;31.1.2025;5410\n31.1.2025;5410;28.2.2025;5790\n28.2.2025;5790;31.3.2025;6190',
      {},
    ],
    ['Mesiac;Poč. stav;Kon. stav\n01/2025;5000;5410\n02/2025;5420;5800\n03/2025;5800;6200', { mismatch: 'rows' }],
    ['Mesiac;Poč. stav;Kon. stav\n01/2025;99500;99910\n02/2025;99910;290\n03/2025;290;690', { fall: 'rollover' }],
    [
      'Mesiac;Číslo elektromera;Poč. stav;Kon. stav\n01/2025;A1;5000;5410\n02/2025;A1;5410;5500\n02/2025;B2;3;293\n03/2025;B2;293;693',
      {},
    ],
    ['Mesiac;Elektromer;kWh\n01/2025;A1;410\n02/2025;A1;90\n02/2025;B2;290\n03/2025;B2;400', {}],
    [
      'Dátum;Stav;Poznámka\n31.12.2024;5000\n31.1.2025;5410\n10.2.2025;5500;výmena\n10.2.2025;70000;nový elektromer\n28.2.2025;70290\n31.3.2025;70690',
      {},
    ],
    ['Dátum;Stav\n31.12.2024;5000\n31.1.2025;5410\n10.2.2025;5500\n10.2.2025;0\n28.2.2025;290\n31.3.2025;690', {}],
    [
      'Dátum;Č. elektromera;Stav\n31.12.2024;11;5000\n31.1.2025;11;5410\n1.2.2025;22;70000\n28.2.2025;22;70380\n31.3.2025;22;70780',
      {},
    ],
    [
      'Dátum;Elektromer;Stav\n31.12.2024;11;5000\n31.1.2025;11;5410\n28.2.2025;22;380\n31.3.2025;22;780',
      { swap: 'zero' },
    ],
    ['Dátum;Stav\n31.12.2024;20000\n31.1.2025;20410\n28.2.2025;380\n31.3.2025;780', { fall: 'zero' }],
    ['Dátum;Stav;Spotreba\n31.12.2024;20000\n31.1.2025;20410;410\n28.2.2025;80;380\n31.3.2025;480;400', {}],
    [
      'Dátum;Stav;Spotreba\n31.12.2024;5000\n31.1.2025;5410;410\n28.2.2025;5790;830\n31.3.2025;6190;400',
      { trust: 'states' },
    ],
    ['Mesiac;Kumulatívne od začiatku roka kWh\n01/2025;410\n02/2025;790\n03/2025;1190', {}],
    ['Dátum;kWh\n31.12.2024;5000\n31.1.2025;5410\n28.2.2025;5790\n31.3.2025;6190', { values: 'cumulative' }],
    ['Mesiac;kWh\n12/2024;5000\n01/2025;5410\n02/2025;5790\n03/2025;6190', { values: 'cumulative' }],
    ['Dátum;Stav\n31.12.2024 15:10;5000\n31.1.2025 14:05;5410\n28.2.2025 9:30;5790\n31.3.2025 16:00;6190', {}],
    [
      workbookOf([
        sheetOf('A', 'Dátum;Stav\n31.12.2024;99500\n31.1.2025;99910'),
        sheetOf('B', 'Dátum;Stav\n28.2.2025;290\n31.3.2025;690'),
      ]),
      { fall: 'rollover' },
    ],
    [{ a: 'Dátum;Stav\n31.12.2024;5000\n31.1.2025;5410', b: 'Dátum;Stav\n28.2.2025;5790\n31.3.2025;6190' }, {}],
  ])('%#: %j', (file, answers) => expect(outcome(file, answers)).toBe(THREE));

  it('takes NT from the states where only the total is written, with the multiplier that the total shows', () =>
    expect(
      outcome('Dátum;Stav VT;Stav NT;Spotreba kWh\n31.12.2024;100;50\n31.1.2025;130;61;410\n28.2.2025;159;70;380'),
    ).toBe('2025-01 410 nt 110, 2025-02 380 nt 90'));

  it('leaves out the time of a replacement that has no readings, and refuses a slip', () => {
    expect(
      outcome(
        'Dátum;Č. elektromera;Stav\n31.12.2024;11;5000\n31.1.2025;11;5410\n28.2.2025;22;70380\n31.3.2025;22;70780',
        { swap: 'gap' },
      ),
    ).toBe('2025-01 410, 2025-03 400');
    expect(outcome('Dátum;Stav\n31.12.2024;5000\n31.1.2025;54100\n28.2.2025;5790\n31.3.2025;6190')).toContain(
      'mistyped',
    );
  });

  it('reports a first row that has no state', () => {
    const { quality } = read('Dátum;Stav\n31.12.2024;\n31.1.2025;5410\n28.2.2025;5790\n31.3.2025;');
    expect(quality.findings.map(({ kind, rows }) => [kind, rows])).toEqual([['skipped', [2, 2]]]);
  });

  const DAYS = '2025-01-30..2025-01-31 192 peak 8';
  const counter = (header, first, count, value) =>
    `${header}\n${lines(first, count, (stamp, at) => `${stamp};${value(at)}`)}`;
  /** 0.5, 2, 0.5, 1 kWh over and over. */
  const upTo = (count) => 4 * Math.floor(count / 4) + [0, 0.5, 2.5, 3][count % 4];

  it.each([
    [counter('Čas;Energy today (kWh)', '2025-01-30T00:15', 192, (at) => upTo((at % 96) + 1)), {}],
    [counter('Čas;kWh', '2025-01-30T00:00', 192, (at) => upTo((at % 96) + 1)), { values: 'cumulative' }],
    [counter('Čas;1.8.0', '2025-01-30T00:00', 193, (at) => (99_900 + upTo(at)) % 100_000), { fall: 'rollover' }],
    [counter('Čas;Stav kWh;Násobiteľ', '2025-01-30T00:00', 193, (at) => `${500 + upTo(at) / 2};2`), {}],
  ])('reads counter %#', (file, answers) => expect(outcome(file, answers)).toBe(DAYS));

  it('reads a counter logged at any time by its days', () => {
    const stamps = ['30 00:01', '30 03:17', '30 09:40', '30 23:55', '31 07:02', '31 13:31', '31 23:58'];
    expect(outcome(`Čas;Stav kWh\n${stamps.map((stamp, at) => `2025-01-${stamp};${900 + 7 * at}`).join('\n')}`)).toBe(
      '2025-01-30..2025-01-31 42',
    );
  });
});

describe('a round of many meters', () => {
  const round = (content, options) => {
    const { readings, questions } = examineFiles([{ name: 'round', bytes: Buffer.from(content) }], options, true);
    return [
      ...questions.map(({ option }) => option),
      ...readings.map(({ eic, meter, name, states, totals }) =>
        [
          eic ?? meter ?? name,
          ...(states ?? []).map(
            ({ closes, values, multiplier }) =>
              `${closes}=${Object.values(values)}${multiplier > 1 ? `x${multiplier}` : ''}`,
          ),
          ...totals.map(({ kwh }) => kwh),
        ].join(' '),
      ),
    ];
  };
  const RIGHT = ['11 2026-10-31=100 2026-11-30=254 154', '22 2026-10-31=900x40 2026-11-30=1020x40 4800'];

  it.each([
    'Č. elektromera;Stav 31.10.2026;Stav 30.11.2026;Násobiteľ\n11;100;254;\n22;900;1020;40',
    'P. č.;Konštanta;Stav k 1.12.2026;Stav k 1.11.2026;Elektromer;Odberateľ\n1;1;254;100;11;Vzor A\n2;40;1020;900;22;Vzor B',
    'Odpočty elektromerov 2026\nFirma;Výr. číslo;Koeficient;31.10.;30.11.;Spotreba\nVzor A;11;1;100;254;154\nVzor B;22;40;900;1020;4800\nSpolu;;;;;4954',
    'Odpočet 11/2026\nMeter no.;Previous reading;Current reading;Multiplier;kWh\n11;100;254;1;154\n22;900;1020;40;4800\nTotal;;;;4954',
    'Odpočet november 2026\nElektromer;Minulý stav;Nový stav;Dátum odpočtu;Násobiteľ\n11;100;254;30.11.2026;1\n22;900;1020;2.12.2026;40',
    'Obdobie:;november 2026\nElektromer;Minulý stav;Nový stav;Násobiteľ\n11;100;254;1\n22;900;1020;40',
    'Dátum;Číslo elektromera;Stav;Násobiteľ\n31.10.2026;11;100;1\n31.10.2026;22;900;40\n30.11.2026;11;254;1\n30.11.2026;22;1020;40',
    workbookOf([
      sheetOf(
        'november 2026',
        'Elektromer;Stav;;Násobiteľ\n;starý;nový\n11;100;254;1\n22;900;1020;40',
        'A1:A2',
        'B1:C1',
        'D1:D2',
      ),
    ]),
    workbookOf([
      sheetOf(
        'A',
        'Elektromer;Násobiteľ;Stav elektromera\n;;31.10.2026;30.11.2026\n11;1;100;254\n22;40;900;1020',
        'C1:D1',
      ),
    ]),
    workbookOf([
      sheetOf('október 2026', 'Elektromer;Stav;Násobiteľ\n11;100;1\n22;900;40'),
      sheetOf('november 2026', 'Elektromer;Stav;Násobiteľ\n11;254;1\n22;1020;40'),
    ]),
  ])('%#: %s', (file) => expect(round(file)).toEqual(RIGHT));

  it('asks for a month that the sheet does not name', () => {
    const file = 'Elektromer;Počiatočný stav;Konečný stav;Násobiteľ\n11;100;254;1\n22;900;1020;40';
    expect([round(file), round(file, { start: '2026-11-01' })]).toEqual([['start', 'start'], RIGHT]);
  });

  it('hands on lone states, by tariff too', () => {
    expect(round('Nájomca;Stav 31.12.2026\nVzor A;300\nVzor B;1100')).toEqual([
      'Vzor A 2026-12-31=300',
      'Vzor B 2026-12-31=1100',
    ]);
    expect(round('Elektromer;Dátum;Stav VT;Stav NT\n11;30.12.2026;300;40\n22;1.1.2027;1100;')).toEqual([
      '11 2026-12-30=300,40',
      '22 2026-12-31=1100',
    ]);
    expect(round('Odpočet k 31.12.2026\nElektromer;Tarifa;Stav\n11;VT;300\n11;NT;40\n22;JT;1100')).toEqual([
      '11 2026-12-31=300,40',
      '22 2026-12-31=1100',
    ]);
  });
});
