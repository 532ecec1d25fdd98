import { percentOf } from '@/lib/core/decimal';
import { asEuros, asNumber, msg, type Message } from '@/lib/i18n/message';
import { amountOf, ENERGY_KINDS, monthSurcharge, type Base } from '@/lib/pricing/charges/power-factor';
import type { Pricing, Reserved } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

function shareBase({ energySharePercent }: ChargeOf<'power-factor-share'>, basis: Reserved): Base {
  const energy = amountOf(basis, ENERGY_KINDS);
  const amount = basis.capacity.base.plus(percentOf(energy, energySharePercent));
  const step = (): Message =>
    msg('pricing.reactive.shareBase', {
      capacity: asEuros(basis.capacity.base),
      percent: asNumber(energySharePercent),
      energy: asEuros(energy),
      base: asEuros(amount),
    });
  return { amount, step };
}

export const powerFactorSharePricing: Pricing<'power-factor-share'> = {
  stage: 'reserved',
  price: (charge, slice, basis) => ({
    items: monthSurcharge(charge, slice, basis.reservation, () => shareBase(charge, basis)),
  }),
};
