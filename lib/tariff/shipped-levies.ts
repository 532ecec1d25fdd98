import values from '@/prisma/levies.json';
import { levySchema, type Levy } from './levy';

/**
 * From this day VAT has two rates: the shipped one, for distribution billed with the electricity, and the standard one,
 * probably for distribution billed alone. So the shipped rate serves comparisons, and an operator states its own to bill.
 */
const TWO_VAT_RATES_FROM = '2025-01-01';

/** The national values that come with the application. A request with no operator is priced by these. */
export const shippedLevies: Levy[] = levySchema
  .array()
  .parse(values)
  .map((levy) => (levy.kind === 'vat' && levy.from >= TWO_VAT_RATES_FROM ? { ...levy, comparisonOnly: true } : levy));

export const isForComparisonOnly = (levy: Levy): boolean => 'comparisonOnly' in levy;
