import { dec } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, asPrinted, msg } from '@/lib/i18n/message';
import { flatPrice, monthlyItem } from '@/lib/pricing/charges/monthly';
import type { Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

function unmetered(charge: ChargeOf<'unmetered'>, { months, contract }: Slice): Item {
  const { watts, occasional } = contract.point.unmetered ?? {};
  const { perStep } = charge;
  if (occasional || !perStep)
    return monthlyItem('unmetered', flatPrice(charge.perPoint, [msg('pricing.unmetered.perPoint')]), months, charge);
  if (watts === undefined)
    refuse(msg('pricing.refusal.noWatts', { rate: contract.rate.code }), 'point.unmetered.watts');
  const count = dec(watts).div(perStep.watts).ceil();
  const figures = {
    watts: asNumber(watts),
    step: asNumber(perStep.watts),
    count: asNumber(count),
    price: asPrinted(perStep.price),
  };
  return monthlyItem(
    'unmetered',
    flatPrice(count.times(perStep.price), [msg('pricing.unmetered.steps', figures)]),
    months,
    charge,
  );
}

export const unmeteredPricing: Pricing<'unmetered'> = {
  stage: 'plain',
  price: (charge, slice) => [unmetered(charge, slice)],
};
