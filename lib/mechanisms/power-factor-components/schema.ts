import { energyUnit, mechanism, threshold } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

/** table × (capacity payment for the peak + energy charge + energy × (energyPrice − transmissionPrice)) */
export const powerFactorComponentsSchema = mechanism('power-factor-components', {
  energyPrice: priceSchema,
  transmissionPrice: priceSchema,
  unit: energyUnit,
  above: threshold,
});
