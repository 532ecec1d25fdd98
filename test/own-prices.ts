import type { OwnPrices } from '@/lib/tariff/own-prices';
import { pricesOf } from '@/lib/tariff/short-form/build';
import { prefilled, type Prefill } from '@/lib/tariff/short-form/link';

/** A year's invented prices of C2-X3, as the short form gives them: 3x25 A and 1,000 kWh cost 15 + 30 + 10 € a month. */
export function ownPrices(year: number, fields: Prefill = {}): OwnPrices {
  const rates = [{ perAmp: '0.2', energy: '0.03', losses: '0.01' }];
  return pricesOf(prefilled({ family: 'ZSD', rates, ...fields }, `${year}-01-01`));
}
