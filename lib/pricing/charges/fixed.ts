import { dec } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, asPrinted, msg } from '@/lib/i18n/message';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { Item } from '../item';
import type { Slice } from '../slice';
import { flatPrice, monthlyItem } from './capacity-price';

export function pointFee(charge: ChargeOf<'point-fee'>, { months }: Slice): Item {
  return monthlyItem('point', flatPrice(charge.price, [msg('pricing.point')]), months, charge);
}

export function unmetered(charge: ChargeOf<'unmetered'>, { months, contract }: Slice): Item {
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
