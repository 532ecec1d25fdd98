import { positiveDecimal } from '@/lib/core/input';
import { aboveMrk, mechanism } from '@/lib/tariff/charge-fields';

/** Multiples of the point's own price per ampere. */
export const overrunPerAmpereSchema = mechanism('overrun-per-ampere', {
  rkMultiple: positiveDecimal,
  mrkMultiple: positiveDecimal,
  aboveMrk,
});
