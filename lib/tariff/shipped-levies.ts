import values from '@/prisma/levies.json';
import { levySchema, type Levy } from './levy';

/** The national values that come with the application. A request with no operator is priced by these. */
export const shippedLevies: Levy[] = levySchema.array().parse(values);

/**
 * From this day VAT has two rates: the shipped one, for distribution billed with the electricity, and the standard one,
 * probably for distribution billed alone. So the shipped rate serves comparisons, and an operator states its own to bill.
 */
const TWO_VAT_RATES_FROM = '2025-01-01';

export const isForComparisonOnly = ({ kind, from }: Levy): boolean => kind === 'vat' && from >= TWO_VAT_RATES_FROM;
