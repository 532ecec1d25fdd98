import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { examineFiles } from '@/lib/readings/read-files';
import { answered, inShort, like } from '@/test/hard-files';

const load = (path) => readFileSync(new URL(`../../shared/${path}`, import.meta.url));
const expected = JSON.parse(load('readings/hard/expected.json'));

const year = (...kwh) => kwh.map((value, at) => `2025-${String(at + 1).padStart(2, '0')} ${value}`);
const HALL = year(4210, 3875, 3990, 3420, 3105, 2980, 3260, 3015, 3340, 3785, 4120, 4455);
const STORE = [812, 790, 845, 701, 655, 640, 698, 612, 720, 768, 830, 871];
const days = (january, february) => [`2025-01-31..2025-01-31 ${january}`, `2025-02-01..2025-02-01 ${february}`];
const TWO_DAYS = days('566.1 peak 59.52', '520.17 peak 58.68');
const FED_IN = days('0 peak 0 supply 566.1', '0 peak 0 supply 520.17');

/** The answers that each ambiguous file must ask for, and what they give. */
const ASKED = {
  'blocks-eic-titles.csv': [{ eic: '24ZZS00099000017' }, HALL.slice(0, 6)],
  'consumption-vs-purchased.csv': [
    { 'columns.offtake': 'D' },
    ['2025-01-27..2025-01-31 610 supply 75', '2025-02-01..2025-02-04 377 supply 60'],
  ],
  'edc-cz.csv': [{ 'columns.offtake': 'D', unit: 'kWh', negative: 'offtake' }, TWO_DAYS],
  'german-feed-in.csv': [{ 'columns.offtake': 'none' }, FED_IN],
  'meter-number-stacked.csv': [{ point: 'Sklad' }, year(...STORE)],
  'mtp-title.csv': [{ multiplier: '40' }, year(...STORE.map((kwh) => 40 * kwh))],
  'multiplier-starts-at-1.csv': [
    { multiplier: 'rows' },
    year(4210, 3875, 3990, 3420, 3105, 2980, 3480, 3040, 3600, 3840, 4120, 4320),
  ],
  'production-title.csv': [{ 'columns.offtake': 'none' }, FED_IN],
  'quarters.csv': [
    { covers: 'before' },
    [
      '2025-01-01..2025-03-31 12075',
      '2025-04-01..2025-06-30 9505',
      '2025-07-01..2025-09-30 9615',
      '2025-10-01..2025-12-31 12360',
    ],
  ],
  'rollover-interval.csv': [{ fall: 'rollover' }, TWO_DAYS],
  'rollover.csv': [{ fall: 'rollover' }, HALL],
  'supply-only.csv': [{ 'columns.offtake': 'none' }, FED_IN],
  'swap-higher.csv': [{ swap: 'gap' }, HALL.toSpliced(6, 1)],
  // Its sheet of electricity ends in June, though expected.json lists a year.
  'utility-sheets.xlsx': [{ skip: 'true' }, HALL.slice(0, 6)],
  'vt-nt-bare-registers.csv': [
    { values: 'cumulative' },
    ['2025-02 3875 nt 1204', '2025-03 3990 nt 1187', '2025-04 3420 nt 1002', '2025-05 3105 nt 940'],
  ],
};

it.each(Object.entries(expected))('reads or asks about %s', (name, { months, orMonths, ask, options }) => {
  const [answers = {}, periods] = ASKED[name] ?? [];
  const { readings, asked } = answered({ [name]: load(`readings/hard/${name}`) }, answers, options);
  expect(asked).toEqual(Object.keys(answers));
  if (periods) expect([Boolean(ask), inShort(readings[0])]).toEqual([true, periods.join(', ')]);
  else expect(like(months ?? orMonths, readings[0])).toEqual(months ?? orMonths);
});

it.each([
  ['dated-columns', ['154', '4800', '2049']],
  ['opening-closing', ['154', '4800']],
  ['row-per-reading', ['154', '4800']],
])('gives each meter of the round with %s its own November', (name, kwh) => {
  const { readings } = examineFiles([{ name, bytes: load(`operator/round-${name}.csv`) }], {}, true);
  expect(readings.map(inShort)).toEqual(kwh.map((own) => `2026-11 ${own}`));
});
