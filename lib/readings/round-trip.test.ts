import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { say } from '@/lib/i18n/say';
import { answered, inShort, outcome } from '@/test/hard-files';
import { logs, writeLog } from '@/test/interval-layouts';
import { ledgers, writeLedger } from '@/test/ledger-layouts';
import { examine, inWords, read } from '@/test/meter-files';
import { layouts, profiles, writeFile } from '@/test/meter-layouts';
import { usageOf } from './reading';
import { usageSchema } from './usage';

const SLOW = { timeout: 120_000 };
afterEach(() => vi.unstubAllEnvs());

it.each([
  ['Pacific/Auckland', -780],
  ['America/Los_Angeles', 480],
])('reads random profiles in random layouts back exactly on a server in %s', SLOW, (zone, offset) => {
  vi.stubEnv('TZ', zone);
  expect(new Date('2021-01-01').getTimezoneOffset()).toBe(offset);
  fc.assert(
    fc.property(profiles, layouts, (drawn, layout) => {
      const { bytes, profile } = writeFile(drawn, layout);
      // Summer days alone cannot show that a meter keeps winter time.
      const options = layout.clock === 'standard' && drawn.day === '2023-07-20' ? { clock: 'standard' } : {};
      const { start, channels } = read(bytes, options).profile;
      expect({ start, channels }).toEqual(profile);
    }),
    { seed: 3, numRuns: 150 },
  );
});

it(
  'reads a random hand-kept sheet rightly, at once or after true answers, and asks nothing of a clean one',
  SLOW,
  () => {
    fc.assert(
      fc.property(ledgers, (drawn) => {
        const { text, bytes, right, answers } = writeLedger(drawn);
        const { readings, asked, problems } = answered(bytes, answers);
        expect(
          readings[0] ? inShort(readings[0]) : `${asked} ${inWords(problems.map(({ message }) => message))}`,
          text,
        ).toBe(right);
        if (!drawn.multiplier && drawn.first < 50_000)
          expect(
            asked.filter((option) => option !== 'values'),
            text,
          ).toEqual([]);
      }),
      { seed: 3, numRuns: 400 },
    );
  },
);

it('reads random intervals among distracting columns rightly, and asks only about a multiplier', SLOW, () => {
  fc.assert(
    fc.property(logs, (drawn) => {
      const { head, bytes, right, answers } = writeLog(drawn);
      expect(outcome(bytes, answers), head).toBe(right);
    }),
    { seed: 3, numRuns: 150 },
  );
});

const SCRAPS = [
  '',
  '"',
  ';',
  ',',
  '\n',
  '\0',
  '-',
  '9',
  ':',
  '.',
  '24:00',
  '1e999',
  '99999999999999999999',
  '__proto__',
  '{',
  '<',
  'kW',
  '2021-03-28 02:30',
];
const mutations = fc.array(
  fc.record({
    at: fc.oneof(fc.nat(300), fc.nat(30_000)),
    cut: fc.oneof(fc.nat(3), fc.nat(60), fc.constant(1e6)),
    scrap: fc.constantFrom(...SCRAPS),
  }),
  { minLength: 1, maxLength: 4 },
);

it('gives a valid result, a question or a named refusal for a mutated file', SLOW, () => {
  fc.assert(
    fc.property(profiles, layouts, mutations, (drawn, layout, changes) => {
      const mutate = (bytes, { at, cut, scrap }) =>
        Buffer.concat([
          bytes.subarray(0, at % (bytes.length + 1)),
          Buffer.from(scrap),
          bytes.subarray((at % (bytes.length + 1)) + cut),
        ]);
      const { readings, questions, problems } = examine(changes.reduce(mutate, writeFile(drawn, layout).bytes));
      expect(readings.length + questions.length + problems.length).toBeGreaterThan(0);
      for (const month of readings.flatMap((reading) => usageOf(reading))) usageSchema.parse(month);
      const messages = [
        ...readings.flatMap(({ notes }) => notes),
        ...questions.map(({ text }) => text),
        ...problems.map(({ message }) => message),
      ];
      for (const message of messages) expect(say('sk', message) + say('en', message)).not.toMatch(/undefined|NaN/);
    }),
    { seed: 3, numRuns: 300 },
  );
});
