import { energyUnit, mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const lossesSchema = mechanism('losses', { price: priceSchema, unit: energyUnit });
