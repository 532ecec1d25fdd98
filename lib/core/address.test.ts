import { expect, it } from 'vitest';
import { partsOf, settleAddress, splitAddress } from './address';

it.each([
  ['Dlhá 88, 010 09 Žilina', 'Dlhá 88', '010 09', 'Žilina'],
  ['Dlhá 88 01009 Žilina', 'Dlhá 88', '010 09', 'Žilina'],
  ['Dlhá 88,010\u00a009  Žilina, Slovensko', 'Dlhá 88', '010 09', 'Žilina'],
  ['Hala B, Nová 2945/38, 821 01 Bratislava 2 - Ružinov', 'Hala B, Nová 2945/38', '821 01', 'Bratislava 2 - Ružinov'],
  ['Horná Ves 123, 972 48 Horná Ves', 'Horná Ves 123', '972 48', 'Horná Ves'],
  ['1. mája 12, Nové Mesto nad Váhom 915 01', '1. mája 12', '915 01', 'Nové Mesto nad Váhom'],
  ['Nová 1, Senec, PSČ 903 01', 'Nová 1', '903 01', 'Senec'],
])('divides %s', (line, street, postcode, city) => {
  expect(splitAddress(line)).toEqual({ street, postcode, city, country: 'SK' });
});

it.each(['Hlavná 1', 'Hlavná 1, Senec', '903 01 Senec', 'Dlouhá 1, 110 00 Praha, Česko', ''])(
  'does not guess at "%s"',
  (line) => expect(splitAddress(line)).toBeUndefined(),
);

it('makes the line of the parts, and drops the parts when the line alone changes', () => {
  const stored = settleAddress({ street: 'Nová 1', postcode: '90301', city: 'Senec', country: 'Slovensko' });
  expect(stored.address).toBe('Nová 1, 903 01 Senec');
  expect(partsOf(stored)).toEqual({ street: 'Nová 1', postcode: '903 01', city: 'Senec', country: 'SK' });
  expect(partsOf({ ...stored, address: 'Stará 2, 903 01 Senec' })).toBeUndefined();
  expect(settleAddress({ street: 'Ring 1', postcode: '1010', city: 'Wien', country: 'at' }).address).toBe(
    'Ring 1, 1010 Wien, AT',
  );
});

it.each([
  [{ street: 'Nová 1', city: 'Senec' }, 'postcode: input.required'],
  [{ street: 'Nová 1', postcode: '9030', city: 'Senec' }, 'postcode: input.notPostcode'],
  [{ street: 'Nová 1', postcode: '1', city: 'Senec', country: 'XX' }, 'country: input.notCountry'],
])('refuses %o', (given, problem) => expect(() => settleAddress(given)).toThrow(problem));
