import fc from 'fast-check';
import { expect, it } from 'vitest';
import { meterDay } from '@/test/meter-day';
import { examineFiles } from './read-files';

// Pieces that mean something outside a code: units, multipliers, tariffs, years and registers.
const PIECES = [
  '7W',
  'KW',
  'KWH',
  'MW',
  'VAR',
  '40X',
  'X40',
  'VT',
  'NT',
  '2025',
  'Q1',
  '-',
  '0',
  '180',
  'M3',
  'GJ',
  'A',
];
const eic = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((pieces) => `24Z${pieces.join('').replace(/-$/, '1').padStart(13, '0').slice(-13)}`);

function outcome(text) {
  const { readings, questions, problems } = examineFiles([{ name: 'a.csv', bytes: Buffer.from(text) }], {}, true);
  return {
    channels: readings.map(({ profile }) => profile?.channels),
    asked: questions.map(({ option }) => option),
    problems,
  };
}

const PLACES = {
  header: (code, unit) => meterDay({ [code]: 2 }, unit),
  title: (code, unit) => `Odberné miesto ${code}\n${meterDay({ '': 2 }, unit)}`,
};

it.each(Object.keys(PLACES))('reads no meaning into the letters of an EIC in a %s', (place) => {
  fc.assert(
    fc.property(eic, fc.constantFrom('', ' (kW)', ' (kWh)'), (code, unit) => {
      expect(outcome(PLACES[place](code, unit))).toEqual(outcome(PLACES[place]('24ZZS00000000001', unit)));
    }),
    { seed: 15, numRuns: 300 },
  );
});
