import { countDays } from '@/lib/core/calendar';
import { dec, percentOf, type Decimal } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import { parseBreaker } from '@/lib/tariff/breaker';
import type { ChargeIn, ChargeOf } from '@/lib/tariff/charge';
import { fromAmps, fromKw } from '../connection';
import type { Reservation } from '../contract';
import { about, type Item } from '../item';
import type { Months } from '../proration';
import type { Point } from '../request';
import type { Slice } from '../slice';
import { ratchet } from './capacity';
import { flatPrice, monthlyCapacity, monthlyItem, monthlyPrice } from './capacity-price';

type Feeder = NonNullable<Point['secondFeeder']>;

export interface FeederBilling {
  items: Item[];
  /** In trial operation, the feeder's RK that was billed. */
  trialKw?: Decimal;
}

const noCapacity = (): never => refuse(msg('pricing.refusal.noFeederCapacity'), 'point.secondFeeder.kw');

function tiered(charge: ChargeOf<'second-feeder-tiered'>, slice: Slice, feeder: Feeder): FeederBilling {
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
  return { items: [monthlyItem('second-feeder', monthly, months, charge, notes)], trialKw: trial && kw };
}

function byShare(
  charge: ChargeOf<'second-feeder-share'>,
  slice: Slice,
  reservation: Reservation,
  feeder: Feeder,
): Item[] {
  const { clause } = charge;
  if (feeder.status === 'serves-operator') {
    slice.note(msg('pricing.feeder.servesOperator', { clause }));
    return [];
  }
  const breaker = feeder.breaker === undefined ? undefined : parseBreaker(feeder.breaker);
  const phases = breaker?.phases ?? reservation.phases;
  const capacity = breaker ? fromAmps(breaker.amps, phases) : fromKw(feeder.kw ?? noCapacity(), phases);
  if (capacity.kw.gt(reservation.rk.kw))
    refuse(msg('pricing.refusal.feederAboveRk', { clause }), `point.secondFeeder.${breaker ? 'breaker' : 'kw'}`);
  const full = monthlyCapacity(reservation.charge, capacity, { ...reservation, phases });
  const atShare = (percent: string, months: Months, why: Message): Item =>
    monthlyItem('second-feeder', flatPrice(percentOf(full.amount, percent), [...full.steps, why]), months, charge);
  if (feeder.status === 'undesignated') return [atShare('100', slice.months, msg('pricing.feeder.undesignated'))];

  const share = msg('pricing.feeder.share', { percent: asNumber(charge.percent) });
  const { period, months } = slice;
  const days = period.bothFeedersDays ?? 0;
  if (days === 0) return [atShare(charge.percent, months, share)];
  if (days > countDays(period))
    refuse(msg('input.tooBig', { limit: asNumber(countDays(period)) }), `${slice.field}.bothFeedersDays`);
  const both = msg('pricing.feeder.both', { percent: asNumber(charge.bothFeedersPercent) });
  if (days === countDays(period)) return [atShare(charge.bothFeedersPercent, months, both)];

  // The days of breach cost the higher share in place of the usual one. A split period shares them out by its days.
  const numerator = 12 * days * countDays(slice);
  const denominator = charge.yearDays * countDays(period);
  const breach = {
    numerator,
    denominator,
    steps: [msg('pricing.proration.ofYear', { days, of: asNumber(charge.yearDays), clause })],
    notes: [],
  };
  const rest = {
    numerator: Math.max(0, months.numerator * denominator - numerator * months.denominator),
    denominator: months.denominator * denominator,
    steps: [...months.steps, msg('pricing.feeder.lessBreach', { days })],
    notes: months.notes,
  };
  return [atShare(charge.percent, rest, share), atShare(charge.bothFeedersPercent, breach, both)];
}

export function secondFeeder(charge: ChargeIn<'secondFeeder'>, slice: Slice, reservation: Reservation): FeederBilling {
  const feeder = slice.contract.point.secondFeeder;
  if (!feeder) return { items: [] };
  return charge.mechanism === 'second-feeder-tiered'
    ? tiered(charge, slice, feeder)
    : { items: byShare(charge, slice, reservation, feeder) };
}
