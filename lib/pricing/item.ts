import { round, type Decimal } from '@/lib/core/decimal';
import { asEuros, asNumber, asPrinted, msg, PRICE_LIST, type Formatted, type Message } from '@/lib/i18n/message';
import type { Decision, Rate } from '@/lib/tariff/decision';
import type { Cited } from '@/lib/tariff/fields';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { Line, Unit } from './result';

export interface Explanation extends Pick<Line, 'band' | 'peakAt'> {
  quantity: Decimal;
  unit: Unit;
  /** A string is the decision's own figure and keeps its printed decimals. */
  unitPrice: string | Decimal;
  rule: Cited;
  steps?: Message[];
  notes?: Message[];
}

/** A price that a partial decision does not give, and the field of the point that asks for it. */
export interface Lack {
  price: Message;
  field: string;
}

/** A charge before rounding. It explains itself on demand, because a search over set-ups needs only amounts. */
export interface Item {
  kind: LineKind;
  amount: Decimal;
  /** An overrun by what was fed into the network, not by what was taken. */
  onExport?: boolean;
  /** A settlement belongs to the rate that it settles, which its slice may no longer have. */
  under?: { decision: Decision; rate: Rate };
  /** Its price was not given, so it has no amount and makes no line. */
  lacks?: Lack;
  explain(): Explanation;
}

const SHOWN_DECIMALS = 8;

export function shown(value: string | Decimal): string {
  return typeof value === 'string' ? value : round(value, SHOWN_DECIMALS).toFixed();
}

/** An intermediate figure, such as kW converted from amperes, short enough to read. */
export function about(value: Decimal): Formatted {
  return asNumber(round(value, 4));
}

export function readingOf({ reading, clause }: Cited): Message[] {
  if (!reading) return [];
  return [
    clause === PRICE_LIST
      ? msg('decisions.reading', { text: reading })
      : msg('pricing.reading', { text: reading, clause }),
  ];
}

export function productStep(quantity: Decimal, unit: Unit, unitPrice: string | Decimal, amount: string): Message {
  return msg('pricing.product', {
    quantity: asNumber(quantity),
    unit: msg(`tariff.unit.${unit}`),
    price: asPrinted(shown(unitPrice)),
    currency: unit === 'EUR' ? '' : ' €',
    amount: asEuros(amount),
  });
}
