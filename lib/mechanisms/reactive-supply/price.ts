import { msg } from '@/lib/i18n/message';
import { inUnit } from '@/lib/pricing/charges/energy';
import { isReactiveBilled } from '@/lib/pricing/charges/reactive';
import { about, type Explanation, type Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

function reactiveSupply(charge: ChargeOf<'reactive-supply'>, slice: Slice): Item[] {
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

export const reactiveSupplyPricing: Pricing<'reactive-supply'> = {
  stage: 'plain',
  price: reactiveSupply,
};
