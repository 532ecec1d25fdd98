import { z } from 'zod';
import { energyUnit, mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const twoBandEnergySchema = mechanism('two-band-energy', {
  vt: priceSchema,
  nt: priceSchema,
  unit: energyUnit,
  ntHoursPerDay: z.int().min(1).max(23),
});
