import { z } from 'zod';
import { mechanism, threshold } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const reactiveSupplySchema = mechanism('reactive-supply', {
  price: priceSchema,
  unit: z.enum(['kVArh', 'MVArh']),
  above: threshold,
});
