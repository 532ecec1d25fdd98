import { expect, it } from 'vitest';
import { addMonths, countDays, isDay, splitAt, splitByMonth } from './calendar';
import { cents, dec } from './decimal';
import { signedDecimal } from './input';

it('rounds to cents half up, also after a cut quotient', () => {
  expect(['0.005', '0.00499', '-0.001', '-0.005'].map((value) => cents(dec(value)))).toEqual([
    '0.01',
    '0.00',
    '0.00',
    '-0.01',
  ]);
  expect(cents(dec('0.025').div(3).times(3))).toBe('0.03');
});

it('reads JSON numbers without their binary noise', () => {
  expect([0.1 + 0.2, 1e-7, 100, ' 1.50 '].map((value) => signedDecimal.parse(value))).toEqual([
    '0.3',
    '0.0000001',
    '100',
    '1.50',
  ]);
  expect([1e13, 1e300, '0x10', '1,5', ''].filter((value) => signedDecimal.safeParse(value).success)).toEqual([]);
});

it('knows leap years and month ends', () => {
  expect(['2020-02-29', '2021-02-29', '2021-13-01', '2021-1-1'].map(isDay)).toEqual([true, false, false, false]);
  expect(countDays({ from: '2020-01-01', to: '2020-12-31' })).toBe(366);
  expect([addMonths('2021-12-31', 1), addMonths('2021-01', -1)]).toEqual(['2022-01', '2020-12']);
});

it('cuts a range at months and at given days', () => {
  const range = { from: '2020-02-20', to: '2020-03-02' };
  const pieces = [
    { from: '2020-02-20', to: '2020-02-29' },
    { from: '2020-03-01', to: '2020-03-02' },
  ];
  expect(splitByMonth(range)).toEqual(pieces);
  expect(splitAt(range, ['2020-03-03', '2020-03-01', '2020-02-20', '2020-03-01'])).toEqual(pieces);
});
