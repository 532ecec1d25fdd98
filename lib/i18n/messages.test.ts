import { describe, expect, it } from 'vitest';
import { negotiateLocale } from './locale';
import { asDay, asEuros, asPrinted, msg } from './message';
import { CATALOGS, say, worded } from './say';

const flatten = (tree, prefix = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
const placeholders = (text) =>
  [
    ...new Set(
      [...text.matchAll(/(?<!(?:plural,|select,|\}) (?:=\d+|one|few|many|other|true|false) )\{(\w+)[,}]/g)].map(
        (m) => m[1],
      ),
    ),
  ].sort();

describe('catalogs', () => {
  it('have the same keys and placeholders in both languages', () => {
    const shape = (catalog) => Object.fromEntries(flatten(catalog).map(([key, text]) => [key, placeholders(text)]));
    expect(shape(CATALOGS.sk)).toEqual(shape(CATALOGS.en));
  });
});

describe('say', () => {
  it('formats values for the reader, without a float in between', () => {
    const message = msg('input.tooSmall', {
      limit: [asEuros('90071992547409.93'), asPrinted('1.9680'), asDay('2021-03-01')],
    });
    expect(say('en', message)).toBe('Must be at least €90,071,992,547,409.93, 1.9680 and 1 Mar 2021.');
    expect(say('sk', message).replace(/\s/g, ' ')).toBe('Musí byť aspoň 90 071 992 547 409,93 €, 1,9680 a 1. 3. 2021.');
  });

  it.each([
    ['bills.kind.bill', 'billing.kind.bill'],
    ['editor.title', 'decisions.editor.title'],
    ['network.refusal.notIban', 'operator.refusal.notIban'],
    ['account.upload.none', 'points.upload.none'],
    ['account.choose', 'account.choose'],
  ])('words the stored key %s of release 0.1.0', (stored, now) => {
    expect(say('sk', { messageKey: stored })).toBe(Object.fromEntries(flatten(CATALOGS.sk))[now]);
  });

  it('words messages wherever they sit in a result', () => {
    expect(worded('en', { total: '1.00', rows: [{ note: msg('input.required') }] })).toEqual({
      total: '1.00',
      rows: [{ note: 'A value is required.' }],
    });
  });
});

it.each([
  [null, 'sk'],
  ['en-US,en;q=0.9', 'en'],
  ['de, en;q=0.5, sk;q=0.8', 'sk'],
  ['cs, en;q=0.5', 'sk'],
  ['sk;q=0, en;q=0.1', 'en'],
])('Accept-Language %s gives %s', (header, locale) => expect(negotiateLocale(header)).toBe(locale));
