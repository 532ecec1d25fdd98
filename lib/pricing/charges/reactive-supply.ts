import { asNumber, msg } from '@/lib/i18n/message';
import type { ChargeIn, ChargeOf } from '@/lib/tariff/charge';
import { about, type Explanation, type Item } from '../item';
import type { Slice } from '../slice';
import { inUnit } from './energy';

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

export function reactiveSupply(charge: ChargeOf<'reactive-supply'>, slice: Slice): Item[] {
  const { capacitiveKvarh } = slice.measure;
  if (!isReactiveBilled(charge, slice)) return [];
  if (!capacitiveKvarh && slice.contract.readMonthly)
    slice.note(msg('pricing.skipped.reactiveSupply', { clause: charge.clause }));
  if (!capacitiveKvarh || capacitiveKvarh.isZero()) return [];
  const quantity = inUnit(capacitiveKvarh, charge.unit);
  const explain = (): Explanation => ({
    quantity,
    unit: charge.unit,
    unitPrice: charge.price,
    rule: charge,
    steps: [msg('pricing.reactive.supplied', { kvarh: about(capacitiveKvarh) })],
  });
  return [{ kind: 'reactive-supply', amount: quantity.times(charge.price), explain }];
}
