import { expect, it } from 'vitest';
import { operatorDetailsSchema } from './details';
import { differencesIn } from './differences';
import { gapsIn } from './gaps';

it('finds every gap, at the ends too, and none between neighbours', () => {
  const ranges = [
    { from: '2019-01-01', to: '2019-12-31' },
    { from: '2025-02-01', to: '2025-02-28' },
    { from: '2025-03-01', to: '2025-06-30' },
    { from: '2025-07-02', to: '2025-11-30' },
    { from: '2027-01-01', to: '2027-12-31' },
  ];
  expect(gapsIn(ranges, { from: '2025-01-01', to: '2025-12-31' })).toEqual([
    { from: '2025-01-01', to: '2025-01-31' },
    { from: '2025-07-01', to: '2025-07-01' },
    { from: '2025-12-01', to: '2025-12-31' },
  ]);
  expect(gapsIn(ranges, { from: '2025-02-10', to: '2025-04-01' })).toEqual([]);
});

it('takes an IBAN as it is printed, and refuses two swapped digits', () => {
  const parse = (iban) => operatorDetailsSchema.safeParse({ name: 'A', address: 'B', iban });
  expect(parse('sk31 1200 0000 1987 4263 7541').data?.iban).toBe('SK3112000000198742637541');
  expect(parse('SK31 1200 0000 1987 4263 7514').success).toBe(false);
});

it('lists only what differs between an audit entry’s before and after', () => {
  const before = { name: 'A', email: null, bands: [{ value: '20' }], point: { breaker: '3x25' } };
  const after = { name: 'A', email: 'a@example.com', bands: [{ value: '23' }] };
  expect(differencesIn({ before, after })).toEqual([
    { path: ['email'], after: 'a@example.com' },
    { path: ['bands', 'value'], before: '20', after: '23' },
    { path: ['point', 'breaker'], before: '3x25' },
  ]);
  expect(differencesIn({ shown: ['an id'] })).toEqual([]);
});
