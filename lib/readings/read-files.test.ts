import { describe, expect, it } from 'vitest';
import { asked, day, examine, inWords, lines, read, refusal, usage } from '@/test/meter-files';

const kwh = (content, options) => usage(content, options).map((month) => month.kwh);

describe('columns and units', () => {
  it.each([
    ['Čas;Odber [kW]', '4', '96'],
    ['TIME;CONSUMPTION_KWH', '4', '384'],
    ['cas;Spotreba (kW/h)', '4', '384'],
    ['Time;Usage K Wh', '4', '384'],
    ['Time;W (kilowatt-hours)', '4', '384'],
    ['Time;Energy MWh', '0,004', '384'],
    ['Time;Power [W]', '4 000', '96'],
    ['Time;1-0:1.29.0', '4', '384'],
    ['Time;1.5.0', '4', '96'],
    ['Time;Value', '4 kWh', '384'],
    ['Time;Value;Unit', '4;kW', '96'],
    ['Time;Odber\n;[kWh]', '4', '384'],
    ['Spotreba v kWh\nRezervovaná kapacita;100 kW\n\nČas;Hodnota', '4', '384'],
    ['Time;Cena [EUR/MWh];Odber [kWh];Účinník', '90;4;0,95', '384'],
    ['Time;Odber VT [kWh];Odber NT [kWh]', '3;1', '384'],
    ['Time;Výroba FVE [kWh];Odber [kWh]', '9;4', '384'],
  ])('%s', (header, cells, expected) => expect(kwh(day(header, cells))).toEqual([expected]));

  it.each([
    'Time;+A [kW];-A [kW];+Ri [kVAr];-Rc [kVAr]',
    'Time;Import kW;Export kW;Reactive import kvar;Reactive export kvar',
    'Time;1.5.0;2.5.0;5.5.0;8.5.0',
  ])('tells the channels of %s apart', (header) =>
    expect(usage(day(header, '4;3;2;1'))).toMatchObject([
      { kwh: '96', supplyKwh: '72', inductiveKvarh: '48', capacitiveKvarh: '24' },
    ]),
  );

  it('asks for a missing unit, which a reserved capacity in the title does not give', () => {
    const file = day('MRK: 100 kW\nČas;Hodnota', '4');
    expect(asked(file)).toEqual(['unit']);
    expect(asked(day('Spotreba v kWh\nČas;Výkon', '4'))).toEqual(['unit']);
    expect(kwh(file, { unit: 'kW' })).toEqual(['96']);
  });

  it('lets a unit correct one file, but only complete several', () => {
    expect(inWords(read(day('t;kWh', '4'), { unit: 'kW' }).notes)).toContain('The file says kWh');
    expect(kwh({ a: day('t;kWh', '4'), b: day('t;x', '4').replaceAll('-01-', '-02-') }, { unit: 'kW' })).toEqual([
      '384',
      '96',
    ]);
  });

  it('asks which of several offtake columns to read, and adds up a list of them', () => {
    const file = day('Time;L1 [kW];L2 [kW]', '1;3');
    expect(asked(file)).toEqual(['columns.offtake']);
    for (const offtake of ['C', 3, 'l2 [kw]']) expect(kwh(file, { columns: { offtake } })).toEqual(['72']);
    expect(kwh(file, { columns: { offtake: ['B', 'C'] } })).toEqual(['96']);
    expect(refusal(file, { columns: { offtake: 'L9' } })).toContain('no column “L9”');
  });

  it('never takes supply or reactive energy for the offtake', () => {
    expect(asked(day('Time;Dodávka [kWh]', '1'))).toEqual(['columns.offtake']);
    expect(asked(day('Typ profilu:;Činná dodávka\nJednotka:;kW\nČas;Hodnota', '1'))).toEqual(['columns.offtake']);
    expect(asked(day('Jednotka:;kVAr\nČas;Hodnota', '1'))).toEqual(['columns.offtake']);
  });

  it('joins channels that come in files or rows of their own', () => {
    const files = { a: day('Jednotka:;kW\nČas;Hodnota', '4'), b: day('Jednotka:;kVAr\nČas;Hodnota', '2') };
    const long = `Time;OBIS;Value\n${lines('2021-01-04T00:00', 96, (stamp) => `${stamp};1.5.0;4\n${stamp};3.5.0;2`)}`;
    for (const content of [files, long]) expect(usage(content)).toMatchObject([{ kwh: '96', inductiveKvarh: '48' }]);
  });

  it('asks whether transformer ratios are applied', () => {
    const file = day('Koeficient U;22 000/100\nKoeficient I;20\nČas;kW', '0,5');
    expect(examine(file).questions[0].choices.map(({ value }) => value)).toEqual(['1', '4400']);
    for (const other of [day('Koeficient U;Koeficient I\n1;20\n\nČas;kW', '1'), day('Čas;kW;Násobiteľ', '1;20')])
      expect(examine(other).questions[0].choices[1].value).toBe('20');
    expect(kwh(file, { multiplier: '4400' })).toEqual(['52800']);
  });

  it('asks what negative values are', () => {
    const file = day('Time;kW', '4').replace('00:15;4', '00:15;-8');
    expect(asked(file)).toEqual(['negative']);
    expect(usage(file, { negative: 'supply' })).toMatchObject([{ kwh: '95', supplyKwh: '2' }]);
    expect(usage(file, { negative: 'missing' })).toMatchObject([{ kwh: '95', quality: { missing: 1 } }]);
  });

  it('asks which offtake point to read', () => {
    const [a, b] = ['24ZZS0000000001V', '24ZZS0000000002T'];
    const inRows = `${day('Time;EIC;kW', `${a};4`)}\n${day('Time;EIC;kW', `${b};8`)}`;
    const inColumns = day(`Time;${a} [kW];${b} [kW]`, '4;8');
    const inFiles = { a: day(`EIC: ${a}\nTime;kW`, '4'), b: day(`EIC: ${b}\nTime;kW`, '8') };
    for (const content of [inRows, inColumns, inFiles]) {
      expect(asked(content)).toEqual(['eic']);
      expect(kwh(content, { eic: b })).toEqual(['192']);
    }
  });
});

describe('numbers', () => {
  const months = (separator, ...values) =>
    [`month${separator}kWh`, ...values.map((value, at) => `2021-0${at + 1}${separator}${value}`)].join('\n');

  it.each([
    [months(';', '1 234,5', '1\u00a0000'), ['1234.5', '1000']],
    [months(';', '1.234,5', '2.000'), ['1234.5', '2000']],
    [months(',', '"1,234.5"', '"2,000"'), ['1234.5', '2000']],
    [months(';', '1,234', '2,5'), ['1.234', '2.5']],
    [months(';', '812,345', '790,120'), ['812.345', '790.12']],
    [months(',', '1.234', '2.000'), ['1.234', '2']],
    [months(';', '1,2E+03', '5e-1'), ['1200', '0.5']],
  ])('%j', (file, expected) => expect(kwh(file)).toEqual(expected));

  it.each([
    months('\t', '1,234', '987'),
    months(',', '"1,234"', '"2,000"'),
    months(';', '1.234', '2.000'),
    months(';', '4,210', '3,875'),
    months(';', '1.234', '999,5'),
  ])('asks about %j', (file) => expect(asked(file)).toEqual(['decimal']));

  it('reads by the answer', () => {
    expect(kwh(months('\t', '1,234', '987'), { decimal: 'point' })).toEqual(['1234', '987']);
    expect(kwh(months('\t', '1,234', '987'), { decimal: 'comma' })).toEqual(['1.234', '987']);
  });

  it('refuses a decimal comma between commas, and a word among the values', () => {
    expect(refusal(day('Time;kWh', '1,5').replaceAll(';', ','))).toMatch(/Row 2 .* more cells/);
    expect(refusal(day('Time;kWh', '1').replace('00:30;1', '00:30;1O'))).toContain('Row 4: “1O” is not a number');
  });
});

describe('quality', () => {
  const file = day('Time;kW;Status', '4;OK');

  it('reports gaps, unmeasured values, duplicates and spikes with their rows', () => {
    const flawed = file
      .replace('2021-01-04 00:15;4;OK\n', '')
      .replace('01:00;4;OK', '01:00;0;neznámá hodnota')
      .replace('02:00;4;OK', '02:00;4;OK\n2021-01-04 02:00;4;OK')
      .replace('03:00;4', '03:00;4000');
    const { quality, notes } = read(`${flawed}\nSpolu;123;`);
    expect(quality.findings.map(({ kind, rows }) => [kind, ...rows]).sort()).toEqual([
      ['duplicate', 9, 10],
      ['gap', 2, 3],
      ['spike', 14, 14],
      ['unmeasured', 5, 5],
    ]);
    expect(inWords(notes)).toContain('Row 14 has 4,000 kW');
    expect(usage(flawed)).toMatchObject([{ kwh: '1093', quality: { missing: 2 } }]);
  });

  it('fills gaps only on request, and marks them', () => {
    const holed = file.replace('01:00;4', '01:00;N/A');
    expect(usage(holed)).toMatchObject([{ kwh: '95', quality: { missing: 1, estimated: 0 } }]);
    expect(usage(holed, { fillGaps: true })).toMatchObject([{ kwh: '96', quality: { missing: 0, estimated: 1 } }]);
  });

  it('counts identical overlaps once and asks about conflicting ones', () => {
    expect(kwh({ a: file, b: file })).toEqual(['96']);
    expect(kwh(`${file}\n${file}`)).toEqual(['96']);
    const other = file.replace('01:00;4', '01:00;8');
    expect(inWords(examine({ a: file, b: other }).conflicts)).toContain('4 kW (a, row 6) but 8 kW (b, row 6)');
    for (const content of [{ a: file, b: other }, `${file}\n${other}`]) {
      expect(asked(content)).toEqual(['overlap']);
      expect([kwh(content, { overlap: 'first' }), kwh(content, { overlap: 'last' })]).toEqual([['96'], ['97']]);
    }
  });

  it('refuses a bad date even in the first row, and reads a second table in its own unit', () => {
    expect(refusal(file.replace('2021-01-04 00:00', '2021-0I-04 00:00'))).toContain('Row 2 has no valid date');
    expect(refusal(file.replace('2021-01-04 05:00', '2021-02-30 05:00'))).toContain('Row 22 has no valid date');
    expect(kwh(`${file}\n${day('Time;kWh;Status', '2;OK').replaceAll('-04', '-05')}`)).toEqual(['288']);
  });
});

describe('totals and registers', () => {
  it.each([
    'Mesiac;Spotreba kWh\n01/2024;100\n02/2024;200\nSpolu;300',
    'Rok;Mesiac;kWh\n2024;1;100\n2024;2;200',
    'Spotreba 2024\nMesiac;kWh\njanuár;100\nfebruár;200',
    'Měsíc;MWh\nleden 2024;0,1\núnor 2024;0,2',
    'Month\tJan-24\tFeb-24\nkWh\t100\t200',
    'Od;Do;kWh\n1.1.2024;31.1.2024;100\n1.2.2024;29.2.2024;200',
    'from,to,kWh\n2024-01-01,2024-02-01,100\n2024-02-01,2024-03-01,200',
    'Obdobie;kWh\n01.01.2024 - 31.01.2024;100\n01.02.2024 - 29.02.2024;200',
    'Dátum;kWh\n31.1.2024;100\n29.2.2024;200',
    'Vystavené;Obdobie;kWh\n1.2.2024;01/2024;100\n1.3.2024;02/2024;200\nPočet;;2',
    '"Mesiac;kWh"\n"2024-01;100,0"\n"2024-02;200,0"',
    'Mesiac;kWh\n1.2024;100\n2.2024;200',
    'Dátum;Stav elektromera [kWh]\n31.12.2023;5000\n31.1.2024;5100\n29.2.2024;5300',
    'Time;1.8.0\n2024-03-01 00:00;5300\n2024-02-01 00:00;5100\n2024-01-01 00:00;5000',
  ])('%j', (file) =>
    expect(usage(file)).toEqual([
      { from: '2024-01-01', to: '2024-01-31', kwh: '100' },
      { from: '2024-02-01', to: '2024-02-29', kwh: '200' },
    ]),
  );

  it.each([
    'Dátum;1.8.0;1.8.1;1.8.2;1.6.0\n1.1.2024;30;20;10;9\n1.2.2024;130,5;90,5;40;7,5',
    'Dátum;Stav VT (kWh);Stav NT (kWh);Max kW\n1.1.2024;20;10;9\n1.2.2024;90,5;40;7,5',
    'Mesiac;Spolu kWh;z toho NT kWh;kW\n2024-01;100,5;30;7,5',
    'Mesiac;Tarifa;kWh;Max kW\n2024-01;VT;70,5;7,5\n2024-01;NT;30;2',
  ])('finds NT and the peak in %j', (file) =>
    expect(usage(file)).toEqual([{ from: '2024-01-01', to: '2024-01-31', kwh: '100.5', ntKwh: '30', peakKw: '7.5' }]),
  );

  it('adds days up to months', () => {
    const file = `Date;kWh\n${lines('2024-02-27T00:00', 5, (stamp) => `${stamp.slice(0, 10)};10`, 1440)}`;
    expect(usage(file)).toEqual([
      { from: '2024-02-27', to: '2024-02-29', kwh: '30' },
      { from: '2024-03-01', to: '2024-03-02', kwh: '20' },
    ]);
  });

  it('takes quarter-hours from a register, and asks when only the values suggest one', () => {
    const register = (header) =>
      `${header}\n${lines('2021-01-04T00:00', 97, (stamp, at) => `${stamp};${(50_000.1 + at * 0.3).toFixed(1)}`)}`;
    expect(usage(register('Time;1.8.0 [kWh]'))).toMatchObject([
      { from: '2021-01-04', to: '2021-01-04', kwh: '28.8', peakKw: '1.2' },
    ]);
    expect(asked(register('Time;kWh'))).toEqual(['values']);
    expect(refusal(register('Time;1.8.0').replace('50003.1', '3.1'))).toContain(
      'Row 12: the meter reading 3.1 is lower',
    );
  });

  it('refuses totals that contradict themselves', () => {
    expect(refusal('Mesiac;kWh;NT kWh\n2024-01;10;30')).toContain('do not add up');
    expect(refusal('Mesiac;kWh\n2024-01;-10')).toContain('cannot be negative');
    expect(refusal('Od;Do;kWh\n1.1.2024;31.1.2024;1\n15.1.2024;29.2.2024;2')).toContain('overlaps');
    expect(asked('Mesiac;kWh\njanuár;1\nfebruár;2')).toEqual(['start']);
  });
});
