import { expect, it } from 'vitest';
import { say } from '@/lib/i18n/say';
import { inPlainWords } from './plain-words';

const words = (figures) =>
  inPlainWords(
    {
      ...{ expectedTotal: '2000.00', low: '2000.00', high: '2000.00', knownMonths: 12 },
      ...{ expectedSaving: null, savingLow: null, savingHigh: null, overrunPercent: null, presentOverrunPercent: null },
      ...figures,
    },
    true,
  ).map((message) => say('en', message));

it.each([
  ['505.00', '424.00', '598.00', /€505: in 8 years out of 10, between €424 and €598\.$/],
  ['100.00', '-40.00', '180.00', /between a loss of €40 and a saving of €180\.$/],
  ['171.60', '171.60', '229.92', /€172\. In most years it will be more, up to €230;/],
  ['172.40', '171.60', '229.92', /€172\. In most years it will be more, up to €230;/],
  ['300.00', '20.00', '300.00', /€300\. In most years it will be less, down to €20;/],
  ['300.00', '-90.00', '300.00', /€300\. In most years it will be less, down to a loss of €90;/],
  ['30.20', '29.60', '30.90', /about €30\.$/],
])('a saving of %s within %s and %s is never called an end of its own range', (mean, low, high, sentence) => {
  expect(words({ expectedSaving: mean, savingLow: low, savingHigh: high })).toEqual([expect.stringMatching(sentence)]);
});

it('says so where rare overruns lift the expected cost to the top of its range', () => {
  expect(words({ low: '1800.00' })).toEqual([expect.stringMatching(/€2,000\. In most years .* down to €1,800;/)]);
});
