import { describe, expect, it } from 'vitest';
import { eicCheckCharacter, eicInput, isEic } from './eic';
import { parseInput } from './input';

// The published area codes of Slovakia, Czechia and Austria.
const PUBLISHED = ['10YSK-SEPS-----K', '10YCZ-CEPS-----N', '10YAT-APG------L'];

describe('EIC', () => {
  it.each(PUBLISHED)('finds the check character of %s', (code) => {
    expect(eicCheckCharacter(code)).toBe(code.at(-1));
  });

  it('notices any single mistyped character', () => {
    const [code] = PUBLISHED;
    const mistyped = [...code].flatMap((right, index) =>
      [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-']
        .filter((character) => character !== right)
        .map((character) => code.slice(0, index) + character + code.slice(index + 1)),
    );
    expect(mistyped.filter(isEic)).toEqual([]);
  });

  it('takes a code in lower case and with spaces', () => {
    expect(parseInput(eicInput, ' 10y sk-seps-----k ')).toBe('10YSK-SEPS-----K');
  });

  it.each([
    ['10YSK', 'length'],
    ['10YŠK-SEPS-----K', 'characters'],
    ['10YSK-SEPS-----L', 'checkCharacter'],
  ])('says what is wrong with %s', (code, cause) => {
    expect(() => parseInput(eicInput, code)).toThrow(`server.eic.${cause}`);
  });
});
