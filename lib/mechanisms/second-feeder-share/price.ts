import { countDays } from '@/lib/core/calendar';
import { percentOf } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { monthlyCapacity } from '@/lib/pricing/capacity-mechanisms';
import { flatPrice, monthlyItem } from '@/lib/pricing/charges/monthly';
import { noCapacity, type Feeder } from '@/lib/pricing/charges/second-feeder';
import { fromAmps, fromKw } from '@/lib/pricing/connection';
import type { Reservation } from '@/lib/pricing/contract';
import type { Item } from '@/lib/pricing/item';
import type { Months } from '@/lib/pricing/proration';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import { parseBreaker } from '@/lib/tariff/breaker';
import type { ChargeOf } from '@/lib/tariff/charge';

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
    monthlyItem(
      'second-feeder',
      { ...flatPrice(percentOf(full.amount, percent), [...full.steps, why]), lacks: full.lacks },
      months,
      charge,
    );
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

export const secondFeederSharePricing: Pricing<'second-feeder-share'> = {
  stage: 'reserved',
  price(charge, slice, { reservation }) {
    const feeder = slice.contract.point.secondFeeder;
    return { items: feeder ? byShare(charge, slice, reservation, feeder) : [] };
  },
};
