import { nonNegativeDecimal } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';

/** table × (capacity charge + a share of the energy charge) */
export const powerFactorShareSchema = mechanism('power-factor-share', { energySharePercent: nonNegativeDecimal });
