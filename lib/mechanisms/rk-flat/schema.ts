import { percentage } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const rkFlatSchema = mechanism('rk-flat', { perKw: priceSchema, minRkPercent: percentage.optional() });
