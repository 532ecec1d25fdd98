import { describe, expect, it } from 'vitest';
import { asked, inWords, lines, read, refusal, usage } from '@/test/meter-files';

const table = (header, first, count, line = (stamp) => `${stamp};4`, minutes = 15) =>
  `${header}\n${lines(first, count, line, minutes)}`;
const span = (content, options) =>
  usage(content, options).map(({ from, to, kwh, quality }) => `${from} ${to} ${kwh}${quality?.missing ? ' gaps' : ''}`);
const parts = (stamp) => stamp.split(/[- :]/);

describe('stamps', () => {
  it.each([
    ([y, m, d, h, n]) => `${+d}. ${+m}. ${y} ${+h}:${n}`,
    ([y, m, d, h, n]) => `${d}.${m}.${y.slice(2)};${h}:${n}:00`,
    ([y, m, d, h, n]) => `${m}/${d}/${y} ${h % 12 || 12}:${n} ${h < 12 ? 'AM' : 'PM'}`,
    ([y, m, d, h, n]) => `${y}/${m}/${d} ${h}:${n}:00.000`,
    ([y, , d, h, n]) => `${d}-Jan-${y} ${h}:${n}`,
    ([y, , d, h, n]) => `nedeľa ${d}. januára ${y} ${h}:${n}`,
    ([y, m, d, h, n]) => `${y}${m}${d}${h}${n}`,
    ([y, m, d, h, n]) => `${y}-${m}-${d} ${h}:${n} CET`,
    ([y, m, d, h, n]) => `${d}.${m}.${y};${h}:${n}-${h}:${+n + 14}`,
    ([y, m, d, h, n]) => `${d}.${m}.${y};${h * 4 + n / 15 + 1}`,
    ([y, m, d, h, n]) => `${h + n === '0000' ? `${d}.${m}.${y}` : ''};${h}:${n}`,
    ([, , , h, n]) => (44_227 + h / 24 + n / 1440).toFixed(5),
    ([, , , h, n]) => String(1_612_047_600 + h * 3600 + n * 60),
  ])('spelled as %s', (spell) => {
    const header = spell(parts('2021-01-31 00:00')).includes(';') ? 'Date;Period;kW' : 'Date;kW';
    const file = table(header, '2021-01-31T00:00', 96, (stamp, at) => `${spell(parts(stamp))};${at === 53 ? 8 : 4}`);
    expect(usage(file)).toMatchObject([
      { from: '2021-01-31', to: '2021-01-31', kwh: '97', peaks: { 0: { at: '2021-01-31T13:15' } } },
    ]);
  });

  it('takes a time as a fraction of the day, and a date in columns of its own', () => {
    const fractions = table(
      'Dátum;Čas;kW',
      '2021-01-31T00:00',
      96,
      (_, at) => `31.1.2021;${(96 - at) / 96};${at === 42 ? 8 : 4}`,
    );
    expect(usage(fractions)).toMatchObject([{ kwh: '97', peaks: { 0: { at: '2021-01-31T13:15' } } }]);
    const apart = table(
      'Rok;Mesiac;Deň;Hodina;kWh',
      '2021-01-31T00:00',
      48,
      (stamp) => `${parts(stamp).slice(0, 4).map(Number).join(';')};4`,
      60,
    );
    expect(span(apart)).toEqual(['2021-01-31 2021-01-31 96', '2021-02-01 2021-02-01 96']);
  });

  it('keeps the last interval of the year in that year, however it is stamped', () => {
    const file = table('Time;kW', '2020-12-31T00:15', 96);
    for (const midnight of ['2021-01-01 00:00', '2020-12-31 24:00', '2020-12-31 00:00', '2020-12-31 23:59'])
      expect(span(file.replace('2021-01-01 00:00', midnight)), midnight).toEqual(['2020-12-31 2020-12-31 96']);
  });

  it('asks whether stamps start or end intervals when neither header nor edges tell', () => {
    expect(asked(table('Time;kW', '2021-01-31T00:00', 97))).toEqual(['stamp']);
    const file = table('Time;kW', '2021-01-31T22:30', 12);
    expect(asked(file)).toEqual(['stamp']);
    expect(usage(file, { stamp: 'end' }).map(({ kwh }) => kwh)).toEqual(['7', '5']);
    expect(usage(file.replace('Time', 'Čas od')).map(({ kwh }) => kwh)).toEqual(['6', '6']);
  });

  it('settles day and month by the run of days, and asks about a single day', () => {
    const slashed = (count) =>
      table(
        'Time;kW',
        '2021-03-01T00:00',
        count,
        (stamp) => `${stamp.slice(5, 7)}/${stamp.slice(8, 10)}/2021${stamp.slice(10)};4`,
      );
    expect(span(slashed(288))).toEqual(['2021-03-01 2021-03-03 288']);
    expect(asked(slashed(96))).toEqual(['dateOrder']);
    expect(span(slashed(96), { dateOrder: 'dmy' })).toEqual(['2021-01-03 2021-01-03 96']);
    expect(asked('Date;kWh\n01/01/2021;5\n01/02/2021;4\n01/03/2021;6')).toEqual(['dateOrder']);
  });
});

describe('clocks', () => {
  it('puts UTC stamps on their Slovak day, and asks when they are not marked', () => {
    const day = ['2021-07-01 2021-07-01 96'];
    expect(span(table('Time;kW', '2021-06-30T22:00', 96, (stamp) => `${stamp}Z;4`))).toEqual(day);
    expect(span(table('Time;kW', '2021-06-30T18:00', 96, (stamp) => `${stamp}:00-04:00;4`))).toEqual(day);
    expect(span(table('Time (UTC);kW', '2021-06-30T22:00', 96))).toEqual(day);
    expect(span(table('Time zone: UTC\nTime;kW', '2021-06-30T22:00', 96))).toEqual(day);
    expect(asked(table('Time;kW', '2021-06-30T22:00', 96))).toEqual(['clock']);
    expect(span(table('Time;kW', '2021-06-30T22:00', 96), { clock: 'utc' })).toEqual(day);
  });

  it('sees a clock with no summer time, and holds the files beside it to that clock', () => {
    const spring = table('Time;kW', '2021-03-28T00:00', 96);
    expect(read(spring).profile.clock).toBe('standard');
    expect(span({ spring, next: table('Time;kW', '2021-03-29T00:00', 96) })).toEqual(['2021-03-28 2021-03-29 192']);
    expect(refusal(spring, { clock: 'local' })).toContain('Row 10: “2021-03-28 02:00” does not exist');
  });

  it('drops empty rows that stand for the skipped hour', () => {
    expect(
      span(table('Time;kW', '2021-03-28T00:00', 96, (stamp) => `${stamp};${stamp.includes(' 02:') ? '' : 4}`)),
    ).toEqual(['2021-03-28 2021-03-28 92']);
  });
});

describe('intervals', () => {
  it('spreads hours and warns that peaks are understated', () => {
    const file = table('Time;kWh', '2024-02-29T00:00', 24, undefined, 60);
    expect(usage(file)).toMatchObject([{ from: '2024-02-29', kwh: '96', peakKw: '4', quality: { hourly: 96 } }]);
    expect(inWords(read(file).notes)).toContain('peaks are understated');
  });

  it('averages shorter intervals over the quarter-hour', () => {
    expect(
      usage(table('Time;kW', '2021-01-04T00:00', 288, (stamp, at) => `${stamp};${[1, 2, 9][at % 3]}`, 5)),
    ).toMatchObject([{ kwh: '96', peakKw: '4' }]);
  });

  it('refuses an interval that changes, or that fits no half-hour', () => {
    const hours = lines('2021-01-05T00:00', 24, (stamp) => `${stamp};4`, 60);
    expect(refusal(`${table('Time;kWh', '2021-01-04T00:00', 96)}\n${hours}`)).toMatch(
      /The interval changes at row 9\d/,
    );
    expect(refusal(table('Time;kWh', '2021-01-04T00:00', 72, undefined, 20))).toContain('20 minutes apart');
  });

  it('reads a row per day, with 92 and 100 values when the clock changes', () => {
    const header = `Odber v kWh\nDátum;${lines('2021-01-01T00:15', 96, (stamp) => stamp.slice(11)).replaceAll('\n', ';')}`;
    const row = (date, count) =>
      `${date};${Array.from({ length: count }, (_, at) => (at === count - 1 ? 2 : 1)).join(';')}`;
    const months = usage([header, row('28.3.2021', 92), row('31.10.2021', 100)].join('\n'));
    expect(months.map(({ kwh, peaks, quality }) => [kwh, peaks[0].at, quality])).toEqual([
      ['93', '2021-03-28T23:45', undefined],
      ['101', '2021-10-31T23:45', undefined],
    ]);
    expect(refusal([header, row('1.3.2021', 96), row('2.3.2021', 100)].join('\n'))).toContain(
      'Row 4: the number of values (100)',
    );
  });

  it('reads a bare year of values once it knows the first day and the unit', () => {
    const file = '1,5\n'.repeat(35_040);
    expect(asked(file)).toEqual(['start', 'unit']);
    const months = span(file, { start: '2021-01-01', unit: 'kWh' });
    expect([months.length, months[2], months[11]]).toEqual([
      12,
      '2021-03-01 2021-03-31 4458',
      '2021-12-01 2021-12-31 4464',
    ]);
  });

  it('reads columns that are set apart by spaces', () => {
    expect(span(table('Dátum a čas    kW', '2021-01-04T00:00', 96, (stamp) => `${stamp}   4,5`))).toEqual([
      '2021-01-04 2021-01-04 108',
    ]);
  });
});
