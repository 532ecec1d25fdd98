import { dec } from '@/lib/core/decimal';
import { asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import { ratchet } from '@/lib/pricing/charges/capacity';
import { flatPrice, monthlyItem, monthlyPrice } from '@/lib/pricing/charges/monthly';
import { noCapacity, type Feeder } from '@/lib/pricing/charges/second-feeder';
import { about } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing, ReservedBilling } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

function tiered(charge: ChargeOf<'second-feeder-tiered'>, slice: Slice, feeder: Feeder): ReservedBilling {
  const { period, contract, months } = slice;
  const trial = period.regime === 'trial' ? contract.decision.regimes.trial : undefined;
  const agreed = dec(feeder.kw ?? noCapacity());
  const steps: Message[] = [];
  const notes = feeder.type || trial ? [] : [msg('pricing.assumed.rkType')];
  let kw = agreed;
  if (trial) {
    const [billed, why] = ratchet(trial, dec(period.secondFeederPeakKw ?? 0), agreed, slice.previousTrial.feederKw);
    kw = billed;
    steps.push(why);
    notes.push(msg('pricing.feeder.trial'));
  }
  if (period.bothFeedersDays) slice.note(msg('pricing.feeder.noPenalty', { clause: charge.clause }));

  const type = trial ? '1m' : (feeder.type ?? '12m');
  const [price, priceAbove] = [charge.perKw[type], charge.perKwAbove[type]];
  steps.push(msg('pricing.capacity.term', { kw: about(kw), type: msg(`tariff.rkType.${type}`) }));
  const above = kw.minus(charge.limitKw);
  const figures = {
    limit: asNumber(charge.limitKw),
    price: asPrinted(price),
    above: about(above),
    priceAbove: asPrinted(priceAbove),
  };
  const monthly = above.lte(0)
    ? monthlyPrice(kw, 'kW-month', price, steps)
    : flatPrice(above.times(priceAbove).plus(dec(charge.limitKw).times(price)), [
        ...steps,
        msg('pricing.feeder.tiers', figures),
      ]);
  return { items: [monthlyItem('second-feeder', monthly, months, charge, notes)], feederTrialKw: trial && kw };
}

export const secondFeederTieredPricing: Pricing<'second-feeder-tiered'> = {
  stage: 'reserved',
  price(charge, slice) {
    const feeder = slice.contract.point.secondFeeder;
    return feeder ? tiered(charge, slice, feeder) : { items: [] };
  },
};
