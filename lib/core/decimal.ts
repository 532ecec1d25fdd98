import Base from 'decimal.js';

/** Wide enough that a product of any accepted inputs is exact; only a quotient or √3 is ever cut. */
export const Decimal = Base.clone({ precision: 50, rounding: Base.ROUND_HALF_UP, toExpNeg: -60, toExpPos: 60 });
export type Decimal = Base;
export type DecimalValue = Base.Value;

export const ZERO: Decimal = new Decimal(0);

/** Every rate and month uses the same prices and readings again, and parsing one costs more than multiplying it. */
const parsed = new Map<string, Decimal>();
const [MOST_PARSED, LONGEST_PARSED] = [2000, 12];

export const forgetParsed = (): void => parsed.clear();

function parse(text: string): Decimal {
  const value = new Decimal(text);
  if (parsed.size >= MOST_PARSED) forgetParsed();
  // A longer text may be a slice that keeps a whole file in memory.
  if (text.length <= LONGEST_PARSED) parsed.set(text, value);
  return value;
}

export function dec(value: DecimalValue): Decimal {
  if (typeof value === 'string') return parsed.get(value) ?? parse(value);
  return typeof value === 'object' && value.constructor === Decimal ? value : new Decimal(value);
}

export function sum(values: DecimalValue[]): Decimal {
  return values.reduce<Decimal>((total, value) => total.plus(dec(value)), ZERO);
}

/** A sum of measured figures, which is unknown if any of them is. */
export function sumIfKnown(values: (string | undefined)[]): string | undefined {
  return values.every((value) => value !== undefined) ? sum(values).toFixed() : undefined;
}

const TRUSTED_DIGITS = 40;

/** Half up. A cut quotient that is multiplied back (⅓ × 3) ends in 999…, so its last digits are dropped first. */
export function round(value: Decimal, decimals: number): Decimal {
  return (value.sd() > TRUSTED_DIGITS ? value.toSD(TRUSTED_DIGITS) : value).toDP(decimals);
}

/** Rounded half up to cents, as the string that results carry. */
export function cents(value: Decimal): string {
  return round(value, 2).toFixed(2);
}

export function percentOf(value: DecimalValue, percent: DecimalValue): Decimal {
  return dec(value).times(dec(percent)).times(dec('0.01'));
}
