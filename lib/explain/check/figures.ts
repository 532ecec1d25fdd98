import { dec, round, sum, type Decimal } from '@/lib/core/decimal';
import type { Invoice } from './invoice';

/** The quantity and price of all lines of a kind together, in kWh, kVArh or kW where a line has their thousandfold. */
export interface Figures {
  quantity?: Decimal;
  /** Absent where the lines have several. */
  price?: Decimal;
  unit?: string;
}

export type Counted = Pick<Invoice[number], 'quantity' | 'unitPrice' | 'unit'>;

const KILO_OF = new Map([
  ['mwh', 'kWh'],
  ['mvarh', 'kVArh'],
  ['mw', 'kW'],
]);

export function figuresOf(lines: Counted[]): Figures {
  const each = lines.map(({ quantity, unitPrice, unit }) => {
    const kilo = KILO_OF.get(unit?.toLowerCase() ?? '');
    const times = kilo ? 1000 : 1;
    return {
      quantity: quantity ? dec(quantity).times(times) : undefined,
      price: unitPrice ? dec(unitPrice).div(times) : undefined,
      unit: kilo ?? unit ?? undefined,
    };
  });
  const [first] = each;
  if (!first || each.some(({ unit }) => unit !== first.unit)) return {};
  const quantities = each.flatMap(({ quantity }) => quantity ?? []);
  return {
    quantity: quantities.length === each.length ? sum(quantities) : undefined,
    price: each.every(({ price }) => price && first.price?.eq(price)) ? first.price : undefined,
    unit: first.unit,
  };
}

/** "One piece at the whole amount" is how an invoice says nothing of quantity and price. */
export function isOnePiece({ quantity, unitPrice, amount }: Counted & { amount: string }): boolean {
  return Boolean(
    quantity && dec(quantity).abs().eq(1) && (!unitPrice || round(dec(unitPrice), 2).eq(dec(amount).abs())),
  );
}

const PRINTING = '0.0005';
const SCALES = ['1', '1000', '0.001'];

/** What a stated figure must be multiplied by to be ours, as an invoice may count in kWh or MWh without saying which. */
export function scaleBetween(stated: Decimal | undefined, ours: Decimal | undefined): string | undefined {
  if (!stated || !ours) return undefined;
  return SCALES.find((scale) => stated.times(scale).minus(ours).abs().lte(ours.abs().times(PRINTING)));
}

export const agrees = (stated: Decimal | undefined, ours: Decimal | undefined): boolean =>
  scaleBetween(stated, ours) !== undefined;
