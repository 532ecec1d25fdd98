import type { Voltage } from '@/lib/tariff/vocabulary';

/** The rates that a price is for: those named, else all of a voltage level, else all. */
export interface Scope {
  codes: string[];
  voltage?: Voltage;
  households?: boolean;
}

const CODE = /(?<![\w/.,-])(?:x3 ?[- ] ?c\d{1,2}|c\d{1,2}(?: ?- ?x3|-[a-z]\b)?|x[12](?:-[a-z]\b)?)(?![\w/]|[.,]\d)/g;
const RANGE = /\bc(\d{1,2}) ?(?:az|-) ?c(\d{1,2})\b/g;

export function codesIn(text: string): string[] {
  const spelled = text.replace(RANGE, (_, first: string, last: string) =>
    Array.from({ length: Math.max(1, Number(last) - Number(first) + 1) }, (_, step) => `c${Number(first) + step}`).join(
      ', ',
    ),
  );
  return [...new Set(spelled.match(CODE)?.map((code) => code.replace(/[- ]+/, '-').toUpperCase()))];
}

const LEVELS: [RegExp, Voltage][] = [
  [/\bvvn\b|velmi vysok\w+ napat/, 'VVN'],
  [/\bvn\b|(?<!velmi )vysok\w+ napat/, 'VN'],
  [/\bnn\b|nizk\w+ napat/, 'NN'],
];

const HOUSEHOLD_CODE = /(?<![\w/.,])(?:x4-)?dd?[1-9]\b(?![/,.]\d)/;
const BUSINESSES = /(?:mimo|okrem|vynimkou)\b.{0,40}domacnost|nedomacnost|podnikat|firm/;

/** Whom a label or heading speaks of; nothing if it does not say. */
export function scopeIn(text: string): Scope | undefined {
  const codes = codesIn(text);
  const levels = LEVELS.filter(([sign]) => sign.test(text)).map(([, voltage]) => voltage);
  const voltage = levels.length === 1 ? levels[0] : undefined;
  if (codes.length > 0) return { codes, voltage };
  if (HOUSEHOLD_CODE.test(text) || (/domacnost/.test(text) && !BUSINESSES.test(text)))
    return { codes, households: true };
  const general =
    levels.length > 0 ||
    BUSINESSES.test(text) ||
    /\b(?:ostatn|spolocn[ey]\b|vsetk|dalsie (?:tarif|plat|poplat))/.test(text);
  return general ? { codes, voltage } : undefined;
}
