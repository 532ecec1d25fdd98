import { expect, it } from 'vitest';
import { scaled, unscaled } from './scaled';

it.each([
  ['0', '0.00'],
  ['-0.05', '-0.05'],
  ['1.5', '1.50'],
  ['-12.349', '-12.34'],
  ['90071992547409.93', '90071992547409.93'],
])('%s comes back from cents as %s', (text, back) => expect(unscaled(scaled(text, 2), 2)).toBe(back));
