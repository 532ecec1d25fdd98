import { expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { refusalOf } from '@/test/pricing';
import { shippedDecision } from '@/test/shipped';
import { decisionSchema } from './decision-schema';

it.each([
  ['validTo', 'before it starts', '0107/2018/E', (d) => (d.validTo = '2017-01-01')],
  ['rates.1.code', 'listed twice', '0107/2018/E', (d) => (d.rates[1].code = 'C1')],
  ['rates.0.charges.1.price', 'not a number', '0107/2018/E', (d) => (d.rates[0].charges[1].price = '76,29')],
  ['rates.0.charges.1.clause', 'required', '0107/2018/E', (d) => (d.rates[0].charges[1].clause = '')],
  [
    'rates.0.charges.0.bands.1.upToAmps',
    'higher than',
    '0107/2018/E',
    (d) => (d.rates[0].charges[0].bands[1].upToAmps = '10'),
  ],
  ['rates.0.charges', 'already has a charge', '0107/2018/E', (d) => d.rates[0].charges.push(d.rates[3].charges[1])],
  ['rates.0.charges', 'neither an energy price', '0107/2018/E', (d) => d.rates[0].charges.pop()],
  ['rates.0.charges', 'computed from a charge that is missing', '0198/2021/E', (d) => d.rates[0].charges.shift()],
  ['sharedCharges.1.charge.rk', 'no RK to pass', '0107/2018/E', (d) => d.rates[0].charges.shift()],
  ['rates.0.charges', 'cannot be used on VN', '0107/2018/E', (d) => (d.rates[0].voltage = 'VN')],
  ['sharedCharges.0.rates', 'no rate C99', '0107/2018/E', (d) => d.sharedCharges[0].rates.push('C99')],
  ['rates.0.charges.3', 'power-factor table', '0198/2021/E', (d) => delete d.powerFactorTable],
  ['powerFactorTable.rows.45.upToTg', 'last must have none', '0198/2021/E', (d) => d.powerFactorTable.rows.pop()],
  [
    'rates.2.charges.5.fallbackRate',
    'needs these charges',
    '0198/2021/E',
    (d) => (d.rates[2].charges[5].fallbackRate = 'X2-D'),
  ],
])('refuses at %s: %s', (field, text, number, spoil) => {
  const decision = structuredClone(shippedDecision(number));
  spoil(decision);
  expect(refusalOf(() => parseInput(decisionSchema, decision))).toEqual({ field, text: expect.stringContaining(text) });
});
