import { dec, type Decimal } from '@/lib/core/decimal';
import type { Message } from '@/lib/i18n/message';
import type { Cited } from '@/lib/tariff/fields';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { Item, Lack } from '../item';
import { over, type Months } from '../proration';
import type { Unit } from '../result';

/** A payment for one month: `quantity` × `unitPrice`. */
export interface MonthlyPrice {
  quantity: Decimal;
  unit: Extract<Unit, 'month' | 'kW-month' | 'A-month'>;
  unitPrice: string | Decimal;
  amount: Decimal;
  steps: Message[];
  lacks?: Lack;
}

const ONE = dec(1);

export function monthlyPrice(
  quantity: Decimal,
  unit: MonthlyPrice['unit'],
  unitPrice: string | Decimal,
  steps: Message[],
): MonthlyPrice {
  return { quantity, unit, unitPrice, amount: quantity.times(dec(unitPrice)), steps };
}

export function flatPrice(price: string | Decimal, steps: Message[]): MonthlyPrice {
  return monthlyPrice(ONE, 'month', price, steps);
}

/** Stands for a payment whose price was not given. */
export function noPrice(price: Message, field: string): MonthlyPrice {
  return { ...flatPrice('0', []), lacks: { price, field: `point.${field}` } };
}

/** A monthly payment billed for `months`. */
export function monthlyItem(
  kind: LineKind,
  monthly: MonthlyPrice,
  months: Months,
  rule: Cited,
  notes: Message[] = [],
): Item {
  return {
    kind,
    amount: over(months, monthly.amount),
    lacks: monthly.lacks,
    explain() {
      return {
        quantity: over(months, monthly.quantity),
        unit: monthly.unit,
        unitPrice: monthly.unitPrice,
        rule,
        steps: [...monthly.steps, ...months.steps],
        notes: [...notes, ...months.notes],
      };
    },
  };
}
