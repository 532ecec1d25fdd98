import { z } from 'zod';
import { dec, type Decimal, type DecimalValue } from '@/lib/core/decimal';
import { complain } from '@/lib/core/input';
import { asNumber, msg } from '@/lib/i18n/message';

export type Phases = 1 | 3;

export interface Breaker {
  phases: Phases;
  amps: Decimal;
}

/** The ratings that main breakers are made in. */
export const STANDARD_AMPS = [
  6, 10, 13, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000,
];

const AMPS = { least: 1, most: 6300 };
const NOTATION = /^([13])\s*[x×*]\s*(\d{1,6}(?:[.,]\d{1,2})?)\s*A?$/i;

/** `3x25`, also as people write it (`3 × 25 A`), read as `3x25`. */
export const breakerSchema = z
  .string()
  .trim()
  .transform((text, context) => {
    const [, phases, rating] = NOTATION.exec(text) ?? [];
    const amps = rating === undefined ? undefined : dec(rating.replace(',', '.'));
    if (amps?.gte(AMPS.least) && amps.lte(AMPS.most)) return `${phases}x${amps.toFixed()}`;
    complain(
      context,
      amps
        ? msg('tariff.breakerOutOfRange', { least: asNumber(AMPS.least), most: asNumber(AMPS.most) })
        : msg('tariff.notBreaker', { value: text.slice(0, 40) }),
    );
    return z.NEVER;
  });

/** Takes what `breakerSchema` gives. */
export function parseBreaker(text: string): Breaker {
  return { phases: text.startsWith('1') ? 1 : 3, amps: dec(text.slice(2)) };
}

export function writeBreaker({ phases, amps }: Breaker): string {
  return `${phases}x${amps.toFixed()}`;
}

// √3 × 0.4 kV × cos φ 0.95 and 0.23 kV × 0.95, as in 0107/2018/E 2.1.12–13; the other decisions are read the same way.
const KW_PER_AMP: Record<Phases, Decimal> = {
  3: dec(3).sqrt().times('0.4').times('0.95'),
  1: dec('0.23').times('0.95'),
};

export function ampsToKw(amps: DecimalValue, phases: Phases): Decimal {
  return KW_PER_AMP[phases].times(amps);
}

export function kwToAmps(kw: DecimalValue, phases: Phases): Decimal {
  return dec(kw).div(KW_PER_AMP[phases]);
}
