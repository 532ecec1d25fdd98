import { asNumber, msg } from '@/lib/i18n/message';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { ChargeIn } from '@/lib/tariff/charge-groups';
import type { Slice } from '../slice';

/** Whether the point is large enough for its reactive energy to be billed. */
export function isReactiveBilled(charge: ChargeIn<'powerFactor'> | ChargeOf<'reactive-supply'>, slice: Slice): boolean {
  const above = 'above' in charge ? charge.above : undefined;
  if (!above || slice.contract.reservation?.[above.of].kw.gt(above.kw)) return true;
  if ((slice.period.inductiveKvarh ?? slice.period.capacitiveKvarh) !== undefined)
    slice.note(
      msg('pricing.reactive.belowThreshold', {
        limit: above.of.toUpperCase(),
        kw: asNumber(above.kw),
        clause: above.clause,
      }),
    );
  return false;
}
