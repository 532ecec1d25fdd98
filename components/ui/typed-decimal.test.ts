import { expect, it } from 'vitest';
import { readDecimal, showDecimal } from './typed-decimal';

it.each([
  ['12 345,60', 'sk', '12345.60'],
  ['12\u00a0345.6', 'sk', '12345.6'],
  ['1.234,5', 'sk', '1234.5'],
  ['12,000', 'sk', '12.000'],
  ['12,000', 'en', '12000'],
  ['0,125', 'en', '0.125'],
  ['1,234.5', 'sk', '1234.5'],
  ['-,5', 'sk', '-0.5'],
  ['7,', 'sk', '7'],
  ['1,2,3', 'sk', '1,2,3'],
  [' 5 kW ', 'en', '5 kW'],
])('reads %s in %s as %s', (typed, locale, value) => expect(readDecimal(typed, locale)).toBe(value));

it.each([
  ['1234567.8900', 'sk', '1 234 567,8900'],
  ['2000', 'en', '2000'],
  ['-12000.5', 'en', '-12 000.5'],
])('shows %s in %s as %s, and reads it back', (value, locale, shown) => {
  expect(showDecimal(value, locale)).toBe(shown);
  expect(readDecimal(shown, locale)).toBe(value);
});
