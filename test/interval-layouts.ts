import fc from 'fast-check';
import { workbookOf } from './hard-files';
import { DISTRACTIONS, headerOf } from './ledger-layouts';

// Random logs of quarter-hours or hours among other columns, each with the result that it stands for.

const DAYS = ['2025-04-30', '2025-05-01'];
const GAUGES = [
  ['Napätie', 'L1', 'V', (value) => 225 + (value % 11)],
  ['Teplota', 'vonku', '°C', (value) => (value % 31) - 5],
  ['Účinník', '', '', (value) => (90 + (value % 10)) / 100],
];
const TITLES = { transformer: ['MTP:', '200/5 A'], factor: ['Koef. 40'] };

export const logs = fc.record({
  draws: fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 7, maxLength: 7 }),
  minutes: fc.constantFrom(15, 60),
  main: fc.constantFrom(['Odber', 'činný'], ['Spotreba', 'elektriny'], ['Elektrina', '']),
  unit: fc.constantFrom('kWh', 'kW'),
  multiplier: fc.constantFrom(undefined, undefined, 'column', 'header', 'transformer', 'factor'),
  distractions: fc.shuffledSubarray([...DISTRACTIONS, ...GAUGES], { maxLength: 4 }),
  before: fc.nat(4),
  headerRows: fc.constantFrom('one', 'units below', 'groups above', 'three'),
  workbook: fc.constantFrom(false, false, false, true),
});

const clock = (minute) => [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

/** The file, its first lines, the days that it stands for, and the answers to the questions that it must get. */
export function writeLog({ draws, minutes, main, unit, multiplier, distractions, before, headerRows, workbook }) {
  const count = 1440 / minutes;
  const valuesOf = (day) =>
    Array.from({ length: count }, (_, at) => 1 + ((draws[at % 7] * (at + 3 + day) + 131 * at * at) % 500));
  const columns = distractions.toSpliced(
    before,
    0,
    [main[0], multiplier === 'header' ? `${main[1]} x40`.trim() : main[1], unit, (value) => value],
    ...(multiplier === 'column' ? [['Násobiteľ', '', '', () => 40]] : []),
  );
  const rows = [
    ['Vzorová firma, s.r.o.'],
    ...(TITLES[multiplier] ? [TITLES[multiplier]] : []),
    ...headerOf(columns, headerRows, ['Dátum', 'Od', 'Do']),
    ...DAYS.flatMap((date, day) =>
      valuesOf(day).map((value, at) => [
        date,
        clock(at * minutes),
        clock((at + 1) * minutes),
        ...columns.map((column) => column[3](value)),
      ]),
    ),
  ];
  const lines = rows.map((cells) => cells.map((cell) => String(cell ?? '').replace(/(\d)\.(\d)/, '$1,$2')).join(';'));
  const toKw = (multiplier ? 40 : 1) * (unit === 'kW' ? 1 : 60 / minutes);
  const right = DAYS.map((date, day) => {
    const kw = valuesOf(day).map((value) => value * toKw);
    return `${date}..${date} ${(kw.reduce((sum, own) => sum + own) * minutes) / 60} peak ${Math.max(...kw)}`;
  });
  return {
    head: lines.slice(0, 7).join('\n'),
    bytes: workbook ? workbookOf([{ name: 'Hárok1', rows }]) : lines.join('\n'),
    right: right.join(', '),
    answers: multiplier ? { multiplier: '40' } : {},
  };
}
