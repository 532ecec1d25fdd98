import { energyUnit, mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const energySchema = mechanism('energy', { price: priceSchema, unit: energyUnit });
