import { describe, expect, it } from 'vitest';
import { say } from '@/lib/i18n/say';
import { decisionSchema } from '@/lib/tariff/decision-schema';
import { openFlags } from '@/lib/tariff/draft';
import { listPrices } from '@/lib/tariff/prices';
import { sampleDecisionText } from '@/scripts/demo/sample-decision';
import { extractDecision } from './extract-decision';
import { passageFinder } from './find-passage';

// Every text here is invented.

const operator = { name: 'Vzorová sieť, a. s.', ico: '12345679', address: 'Areál 2, Hlavná 1, 000 01 Vzorovo' };
const sample = sampleDecisionText({ number: '0123/2026/E', operator, year: 2026, cancels: '0045/2025/E' });
const extract = (text) => extractDecision(text.split('\n'));
const pricesIn = (text) =>
  listPrices(extract(text).decision).map(({ rate, key, value, per }) => `${rate} ${key} ${value}/${per}`);
const remarksIn = (text) => extract(text).remarks.map(({ message }) => say('en', message));
const flagsIn = (text, kind) =>
  openFlags(extract(text).marks)
    .filter(({ flag }) => flag === kind)
    .map(({ path }) => path);

describe('a whole decision', () => {
  it('gives who, when and what it replaces', () => {
    expect(decisionSchema.parse(extract(sample).decision)).toMatchObject({
      number: '0123/2026/E',
      operator,
      family: 'ZSD',
      issuedOn: '2025-12-15',
      validFrom: '2026-01-01',
      validTo: '2026-12-31',
      amends: [],
      cancels: ['0045/2025/E'],
    });
  });

  it('gives every price with its unit', () => {
    expect(pricesIn(sample)).toEqual([
      'X2 term:12m 4.8000/kW',
      'X2 term:3m 5.6500/kW',
      'X2 term:1m 6.5000/kW',
      'X2 energy 0.010400/kWh',
      'X2 losses 0.003500/kWh',
      'X2 rkOverrun 35.0000/overKw',
      'X2 mrkOverrun 105.0000/overKw',
      'X2 reactive 0.0180/kVArh',
      'C2-X3 perAmpEachPhase 0.2400/A',
      'C2-X3 perKw 1.0400/kW',
      'C2-X3 energy 0.026000/kWh',
      'C2-X3 losses 0.007900/kWh',
      'C2-X3 rkOverrun 35.0000/overKw',
      'C2-X3 mrkOverrun 105.0000/overKw',
      'C2-X3 reactive 0.0180/kVArh',
      'C9 point 1.4500/month',
    ]);
  });

  it('reads the figures of prose rules, and leaves each rule to be confirmed at its line', () => {
    const { decision, marks } = extract(sample);
    expect(decision.rkLimits).toEqual({ clause: 'I.a', minPercent: '50' });
    expect(decision.changeRules.rate).toEqual({ clause: 'I.c', lockMonths: 12, noticeDays: 30 });
    expect(marks.rkLimits.flag).toBe('prose');
    expect(sample.split('\n')[marks.rkLimits.line - 1]).toContain('50 % MRK');
  });

  it('says which of the rules usual in the family it did not find', () => {
    expect(remarksIn(sample)).toContainEqual(expect.stringContaining('a power-factor surcharge'));
  });

  it.each([
    [
      'odo dňa doručenia rozhodnutia do 31. 12. 2027',
      { validFrom: '2025-12-15', validTo: '2027-12-31', fromDelivery: true },
    ],
    ['od 01.07.2026 do 30. júna 2027', { validFrom: '2026-07-01', validTo: '2027-06-30' }],
    ['na rok 2028', { validFrom: '2028-01-01', validTo: '2028-12-31' }],
  ])('reads a validity of "%s"', (words, dates) => {
    expect(extract(sample.replace('od 1. januára 2026 do 31. decembra 2026', words)).decision).toMatchObject(dates);
  });

  it('does not guess when a regulatory period ends', () => {
    const text = sample.replace('31. decembra 2026', 'konca 6. regulačného obdobia');
    expect(flagsIn(text, 'missing')).toEqual(['validTo']);
  });

  it('lists as missing the power-factor table, and the share of a rate that the text passes over', () => {
    const text = sample.replace(
      'Jalová dodávka',
      'Zo 40,5 % podielu tarify za distribúciu elektriny pri sadzbe X2.\nJalová dodávka',
    );
    expect(extract(text).decision.rates[0].charges[3].energySharePercent).toBe('40.5');
    expect(flagsIn(text, 'missing')).toEqual(['rates.1.charges.3.energySharePercent', 'powerFactorTable']);
  });

  it('lists a price that it has no place for', () => {
    const text = sample.replace('Jalová dodávka', 'Poplatok za odpočet 12,5000 €\nJalová dodávka');
    expect(remarksIn(text)).toContain('The text prints 12,5000 €, which the draft does not use.');
  });

  it('leaves out the part for households, and says so', () => {
    const households = 'B. Ceny pre domácnosti\nI. Sadzby\nSadzba C2-X3\nCena za straty 0,099000 €/kWh\n\nOdôvodnenie:';
    const text = sample.replace('I. Spoločné', 'A. Ceny pre podniky\nI. Spoločné').replace('Odôvodnenie:', households);
    expect(pricesIn(text)).toEqual(pricesIn(sample));
    expect(remarksIn(text).filter((remark) => /household|0,099/.test(remark))).toEqual([
      expect.stringContaining('households'),
    ]);
  });

  it.each([
    ['Zápisnica z porady\nKáva stojí 1,50 €.', 'extraction.refusal.unrelated'],
    [sample.split('II. Ceny')[0], 'extraction.refusal.noRates'],
  ])('refuses a text without rates (%#)', (text, messageKey) => {
    expect(() => extract(text)).toThrow(messageKey);
  });
});

describe('one rate in many layouts', () => {
  const title = 'C4 - Dvojpásmová sadzba, NT 8 hodín';
  const rows = [
    ['do 3x16 A a do 1x32 A', '4,10 €'],
    ['nad 3x16 A do 3x40 A', '9,20 €'],
    ['nad 3x40 A za každý 1 A', '0,31 €/A'],
    ['nad 1x32 A za každý 1 A', '0,12 €/A'],
  ];
  const merged = (index) => (index === 1 ? ['81,50 €/MWh', '6,25 €/MWh'] : ['', '']);
  const table = [['Istič', 'Príkon', 'VT', 'NT'], ...rows.map((row, index) => [...row, ...merged(index)])];
  const layouts = {
    tabs: table.map((row) => row.join('\t')),
    markdown: table.map((row) => `| ${row.join(' | ')} |`).toSpliced(1, 0, '|---|---|---|---|'),
    'a cell to a line': table.flat(),
    leaders: [
      ...rows.map((row) => `istič ${row.join(' ....... ')}`),
      'Za MWh',
      'v nízkej tarife ..... 6,25 €',
      'vo vysokej tarife ..... 81,50 €',
    ],
    'EUR and points': table.map((row) =>
      row
        .join('  ')
        .replaceAll('€', 'EUR')
        .replace(/(\d),(\d)/g, '$1.$2'),
    ),
  };

  it.each(Object.keys(layouts))('%s', (layout) => {
    expect(pricesIn([title, ...layouts[layout]].join('\n'))).toEqual([
      'C4 band:16 4.10/month',
      'C4 band:40 9.20/month',
      'C4 perAmpThree 0.31/A',
      'C4 perAmpSingle 0.12/A',
      'C4 vt 81.50/MWh',
      'C4 nt 6.25/MWh',
    ]);
  });

  it('keeps the place of a lost row, with its price missing', () => {
    const text = [title, ...layouts.tabs.toSpliced(2, 1)].join('\n');
    expect(extract(text).decision.rates[0].charges[0].bands).toEqual([
      { upToAmps: '16', price: '4.10' },
      { upToAmps: '40' },
    ]);
    expect(flagsIn(text, 'missing')).toContain('rates.0.charges.0.bands.1.price');
  });

  it("takes a missing price from this year's column of the reasons, and never from another rate", () => {
    const other = ['C5 - Dvojpásmová sadzba', ...layouts.tabs];
    const bare = ['Platí na rok 2026.', ...other, title, ...rows.map((row) => row.join('\t'))];
    const reasons = [
      'Odôvodnenie',
      'C4\t2025\t2026',
      '(€/MWh)',
      'Za distribúciu - VT\t70,00\t77,00',
      'Za distribúciu - NT\t5,00\t5,50',
    ];
    expect(pricesIn(bare.join('\n')).filter((price) => /^C4 [vn]t/.test(price))).toEqual([]);
    const text = [...bare, ...reasons].join('\n');
    expect(pricesIn(text).slice(-2)).toEqual(['C4 vt 77.00/MWh', 'C4 nt 5.50/MWh']);
    expect(flagsIn(text, 'reasons')).toEqual(['rates.1.charges.1.vt', 'rates.1.charges.1.nt']);
  });
});

describe('tables of several rates', () => {
  it('follows the heading, in whatever order it has its columns', () => {
    const text = [
      'Sadzba\tZa straty (€/MWh)\tZa distribúciu (€/MWh)\tPríkon (€/A)',
      'C2\t9,10\t52,30\t0,21',
      'C3\t9,20\t37,90\t0,45',
    ];
    expect(pricesIn(text.join('\n'))).toEqual([
      'C2 perAmp 0.21/A',
      'C2 energy 52.30/MWh',
      'C2 losses 9.10/MWh',
      'C3 perAmp 0.45/A',
      'C3 energy 37.90/MWh',
      'C3 losses 9.20/MWh',
    ]);
  });

  it.each(['\t', ' '])('tells one band from two by the empty NT cell', (gap) => {
    const rows = [
      ['Sadzba', '€/A', '€/kW', 'Za distribúciu €/MWh VT/JT', 'NT'],
      ['C1', '0,07', '0,31', '59,00', ''],
      ['C4', '0,16', '0,74', '63,00', '5,50'],
    ];
    expect(pricesIn(rows.map((row) => row.join(gap)).join('\n')).filter((price) => price.endsWith('MWh'))).toEqual([
      'C1 energy 59.00/MWh',
      'C4 vt 63.00/MWh',
      'C4 nt 5.50/MWh',
    ]);
  });

  it('makes a rate of a voltage level, and turns its prices per MW into prices per kW', () => {
    const text = [
      'Úroveň napätia\tDvanásťmesačná RK €/MW\tTrojmesačná RK €/MW\tMesačná RK €/MW',
      'VN\t5 100,5000\t6 120,6000\t7 140,7000',
      'Úroveň napätia\tZa distribúciu €/MWh\tZa straty €/MWh',
      'VN\t9,8000\t3,1000',
    ].join('\n');
    expect(pricesIn(text)).toEqual([
      'VN term:12m 5.1005/kW',
      'VN term:3m 6.1206/kW',
      'VN term:1m 7.1407/kW',
      'VN energy 9.8000/MWh',
      'VN losses 3.1000/MWh',
    ]);
    expect(flagsIn(text, 'converted')).toHaveLength(3);
  });

  it('takes nothing from a row that does not fit its heading', () => {
    const text = [
      'Sadzba €/mesiac €/A Za distribúciu €/kWh Za straty €/kWh',
      'C2 x 0,5000 0,0400 0,0060',
      'C3 x 0,7000 0,0060',
    ].join('\n');
    expect(pricesIn(text).filter((price) => price.startsWith('C3'))).toEqual([]);
    expect(remarksIn(text)).toContainEqual(expect.stringContaining('0,7000'));
  });
});

describe('passages', () => {
  const lines = [
    'Časť A. Podniky',
    'I. Úvod',
    'a) Prvé pravidlo, ktoré odkazuje na bod',
    '2. a pokračuje.',
    'b) Zmeny',
    '1. Prvá zmena',
    '2. Druhá zmena',
    '2.1 podrobnosť,',
    '2.2 ďalšia podrobnosť.',
    'II. Ceny',
    'C1 - Prvá sadzba',
    'C2 - Druhá sadzba',
    'Odôvodnenie:',
    'C1\t2025\t2026',
    'C2\t2025\t2026',
  ];
  const find = passageFinder(lines);

  it.each([
    ['A.I.a', undefined, '3-4'],
    ['I.b.2', undefined, '7-9'],
    ['A.I.b.2.1–2', undefined, '8-9'],
    ['II, I.b.1', undefined, '10-12 6-6'],
    ['A.II', 'C2', '12-12'],
    ['Odôvodnenie (C2)', undefined, '15-15'],
    ['A.I.b.7', undefined, '5-9?'],
    ['IX', undefined, ''],
  ])('%s (%s) is at lines %s', (citation, rate, expected) => {
    expect(
      find(citation, rate)
        .map(({ from, to, exact }) => `${from}-${to}${exact ? '' : '?'}`)
        .join(' '),
    ).toBe(expected);
  });
});
