import { covers, type DayRange } from '@/lib/core/calendar';
import { cents, dec, sum, ZERO, type Decimal } from '@/lib/core/decimal';
import type { Unit } from '@/lib/pricing/result';
import { chargedLines, chargeKey, percentOfLine } from '../charged';
import type { ChargedLine, FrozenBill } from '../frozen';
import { plainPercent } from '../vat';

/** A line of the e-invoice, signed as the customer is charged. */
export interface Item {
  kind: string;
  name: string;
  description?: string;
  days?: DayRange;
  quantity: Decimal;
  unitCode: string;
  price: string;
  amount: Decimal;
  percent: string;
}

const PIECE = 'C62';

/** UN/ECE Recommendation 20. It has no kW a month, so the item's description gives the unit as it is printed. */
const UNIT_CODES: Record<Unit, string> = {
  ...{ month: 'MON', 'kW-month': 'KWT', 'A-month': 'AMP', kWh: 'KWH', MWh: 'MWH', kVArh: 'K3', MVArh: 'MAH' },
  ...{ kW: 'KWT', A: 'AMP', payment: PIECE, EUR: PIECE },
};

/** Peppol's R120 lets quantity × price miss the amount by this much. */
const SLACK = '0.02';

const asOnePiece = (item: Item): Item => ({
  ...item,
  quantity: dec(item.amount.lt(0) ? -1 : 1),
  unitCode: PIECE,
  price: cents(item.amount.abs()),
});

/** A price may not be negative (BR-27), and must give the amount. */
function lawful(item: Item): Item {
  const { quantity, price, amount } = item;
  if (quantity.times(price).minus(amount).abs().gte(SLACK)) return asOnePiece(item);
  return price.startsWith('-') ? { ...item, quantity: quantity.neg(), price: price.slice(1) } : item;
}

function descriptionOf(line: ChargedLine): string {
  const clause = 'rate' in line && `${line.source.decision}, ${line.source.clause}`;
  const unit = 'unit' in line && /-month|payment|EUR/.test(line.unit) && `jednotka: ${line.unitName}`;
  return [line.detail, unit, clause].filter(Boolean).join('; ');
}

/** A levy that is not included has no amount, and so no line. */
function itemsIn(document: FrozenBill): Item[] {
  return chargedLines(document.words.sk).flatMap((line) => {
    const { kind, name, from, to, quantity, unitPrice, amount } = line;
    if (amount === null || unitPrice === null) return [];
    return {
      ...{ kind, name, description: descriptionOf(line), percent: percentOfLine(document, line) },
      ...(covers(document, line) && { days: { from, to } }),
      ...{ quantity: dec(quantity), unitCode: UNIT_CODES['unit' in line ? line.unit : 'MWh'] },
      ...{ price: unitPrice, amount: dec(amount) },
    };
  });
}

/** One line for each charge and VAT rate that moved. It keeps its unit where only the quantity did. */
function differences(before: Item[], after: Item[]): Item[] {
  const groups = new Map<string, [Item, ...Item[]]>();
  const undone = before.map((item) => ({ ...item, quantity: item.quantity.neg(), amount: item.amount.neg() }));
  for (const item of [...after, ...undone]) {
    const key = `${item.percent} ${chargeKey(item)}`;
    groups.set(key, [...(groups.get(key) ?? []), item] as [Item, ...Item[]]);
  }
  return [...groups.values()].flatMap((items) => {
    const { days, description, ...first } = items[0];
    const total = (figure: 'quantity' | 'amount'): Decimal => sum(items.map((item) => item[figure]));
    const item = { ...first, quantity: total('quantity'), amount: total('amount') };
    if (item.amount.isZero()) return [];
    const isOnePrice = items.every(({ price, unitCode }) => unitCode === item.unitCode && dec(price).eq(item.price));
    return isOnePrice ? item : asOnePiece(item);
  });
}

/** A bill's lines, or a correction's differences. A document needs a line even where no amount moves (BR-16). */
export function itemsOf(document: FrozenBill, previous?: FrozenBill): Item[] {
  const items = previous ? differences(itemsIn(previous), itemsIn(document)) : itemsIn(document);
  if (items.length > 0) return items.map(lawful);
  const name = previous ? 'Oprava údajov bez zmeny sumy' : 'Distribúcia elektriny';
  const percent = plainPercent(document.vatPercent);
  return [{ kind: 'nothing', name, quantity: dec(1), unitCode: PIECE, price: '0.00', amount: ZERO, percent }];
}
