import { dec, type Decimal } from '@/lib/core/decimal';
import { isDecimal, type Per } from './charge-price';

/** What a figure is printed for: a decision's units, those of a thousand kW, and a levy's. */
export type PrintedPer = Per | 'MW' | 'overMw' | 'levyKwh' | 'levyMwh';

const range = (least: string, most: string, scale = 1): [Decimal, Decimal] => [
  dec(least).times(scale),
  dec(most).times(scale),
];

/** Wide bounds around the known prices: a slip of 1000 leaves them, inflation does not. */
const PLAUSIBLE: Partial<Record<PrintedPer, [Decimal, Decimal]>> = {
  kWh: range('0.0003', '0.4'),
  MWh: range('0.0003', '0.4', 1000),
  levyKwh: range('0.0001', '0.08'),
  levyMwh: range('0.0001', '0.08', 1000),
  kVArh: range('0.001', '0.9'),
  MVArh: range('0.001', '0.9', 1000),
  kW: range('0.02', '100'),
  MW: range('0.11', '100', 1000),
  overKw: range('0.6', '500'),
  overMw: range('0.6', '500', 1000),
  A: range('0.005', '4'),
};

/** Which way a price is off, where it is unlikely in its unit. Zero is meant, and no slip. */
export function slipOf(value: string, per: PrintedPer): 'high' | 'low' | undefined {
  const [least, most] = PLAUSIBLE[per] ?? [];
  if (!least || !most || !isDecimal(value) || dec(value).isZero()) return undefined;
  return most.lt(value) ? 'high' : least.gt(value) ? 'low' : undefined;
}
