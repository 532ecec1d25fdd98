import { mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const pointFeeSchema = mechanism('point-fee', { price: priceSchema });
