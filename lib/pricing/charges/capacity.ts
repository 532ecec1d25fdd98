import { monthOf } from '@/lib/core/calendar';
import { dec, Decimal, percentOf, ZERO } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asMonth, asNumber, msg, type Message } from '@/lib/i18n/message';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import type { Cited } from '@/lib/tariff/fields';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import type { RegimeOf } from '@/lib/tariff/regimes';
import type { RkType } from '@/lib/tariff/vocabulary';
import { monthlyCapacity } from '../capacity-mechanisms';
import { fromKw } from '../connection';
import { rateOf, type Reservation } from '../contract';
import { about, type Item } from '../item';
import { monthPeak } from '../measure';
import type { GroupRole, Slice } from '../slice';
import { monthlyItem, monthlyPrice, type MonthlyPrice } from './monthly';

/** A slice's capacity charge, and what it means for the charges that build on it. */
export interface CapacityBilling {
  /** Absent where another line pays for this point's capacity. */
  item?: Item;
  /** The unrounded amount that a power-factor surcharge counts as this point's capacity charge. */
  base: Decimal;
  /** Set where that amount has no price. */
  lacks?: Item['lacks'];
  /** The limits whose overrun is charged. */
  guards: 'rk-and-mrk' | 'mrk' | 'none';
  /** The kW that a regime bills in place of the agreed RK. */
  kw?: Decimal;
  /** In trial operation, the RK that was billed. */
  trialKw?: Decimal;
}

function billed(
  slice: Slice,
  monthly: MonthlyPrice,
  rule: Cited,
  guards: CapacityBilling['guards'],
  notes?: Message[],
): CapacityBilling {
  const item = monthlyItem('capacity', monthly, slice.months, rule, notes);
  return { item, base: item.amount, lacks: item.lacks, guards };
}

function priceKw({ charge, phases }: Reservation, kw: Decimal, type: RkType, why: Message): MonthlyPrice {
  const monthly = monthlyCapacity(charge, fromKw(kw, phases), { phases, type });
  return { ...monthly, steps: [why, ...monthly.steps] };
}

/** A regime bills the measured peak, so it cannot do without one. */
function requirePeak(slice: Slice, peak: Decimal | undefined, clause: string): Decimal {
  if (slice.withinMonth && slice.contract.readMonthly && peak) return peak;
  return refuse(msg('pricing.refusal.regimeNeedsPeak', { clause }), `${slice.field}.peakKw`);
}

/** The RK billed for a month of trial operation: the peak, but never less than the minimum or the month before. */
export function ratchet(rule: RegimeOf<'trial'>, peak: Decimal, mrkKw: Decimal, previous = ZERO): [Decimal, Message] {
  const least = percentOf(mrkKw, rule.minRkPercent);
  const kw = Decimal.max(peak, least, previous);
  const figures = { peak: about(peak), least: about(least), percent: asNumber(rule.minRkPercent), kw: about(kw) };
  return [
    kw,
    previous.isZero()
      ? msg('pricing.trial.first', figures)
      : msg('pricing.trial.ratchet', { ...figures, previous: about(previous) }),
  ];
}

function inTrial(slice: Slice, reservation: Reservation, rule: RegimeOf<'trial'>): CapacityBilling {
  const peak = requirePeak(slice, monthPeak(slice), rule.clause);
  const { decision, point } = slice.contract;
  const { mrk, rk } = reservation;
  if (rule.method === 'peak-ratchet') {
    const [trialKw, why] = ratchet(rule, peak, mrk.kw, slice.previousTrial.kw);
    return { ...billed(slice, priceKw(reservation, trialKw, '1m', why), rule, 'mrk'), kw: trialKw, trialKw };
  }
  const least = point.newPoint ? percentOf(mrk.kw, rule.minRkPercent) : rk.kw;
  const charge =
    findCharge(chargesOf(decision, rateOf(decision, rule.priceOfRate)), 'per-ampere') ?? reservation.charge;
  const figures = {
    peak: about(peak),
    least: about(least),
    percent: asNumber(rule.minRkPercent),
    rate: rule.priceOfRate,
  };
  const why = msg(point.newPoint ? 'pricing.trial.newPoint' : 'pricing.trial.existingPoint', figures);
  const { quantity, unit, unitPrice, steps, lacks } = priceKw(
    { ...reservation, charge },
    Decimal.max(peak, least),
    '1m',
    why,
  );
  const raise = msg('pricing.trial.coefficient', { coefficient: asNumber(rule.coefficient) });
  return billed(
    slice,
    { ...monthlyPrice(quantity, unit, dec(unitPrice).times(rule.coefficient), [...steps, raise]), lacks },
    rule,
    'mrk',
  );
}

export function tractionRule(decision: Decision, rate: Rate): RegimeOf<'traction'> {
  const rule = hasRkTerms(chargesOf(decision, rate)) ? decision.regimes.traction : undefined;
  return rule ?? refuse(msg('pricing.refusal.noTraction', { rate: rate.code, decision: decision.number }), 'traction');
}

/** Whether a declared emergency waives the month's overruns, which it then notes. */
export function waivesOverrun({ contract, period, from, note }: Slice): boolean {
  const rule = period.regime === 'emergency' && contract.decision.regimes.emergency;
  if (rule) note(msg('pricing.emergency.waived', { month: asMonth(from), clause: rule.clause }));
  return Boolean(rule);
}

/** A point that agrees no RK has only its MRK to pass, and no RK for a regime to replace. */
function guardsWithoutRk(slice: Slice): CapacityBilling['guards'] {
  const { trial } = slice.contract.decision.regimes;
  if (trial && slice.period.regime === 'trial') slice.note(msg('pricing.trial.noRk', { clause: trial.clause }));
  return waivesOverrun(slice) ? 'none' : 'mrk';
}

function inGroup(slice: Slice, reservation: Reservation, group: GroupRole): CapacityBilling {
  const rule = tractionRule(slice.contract.decision, slice.contract.rate);
  const totalMrkKw = group.totalMrkKw(slice.from);
  const month = monthOf(slice.from);
  const peak = slice.withinMonth ? group.peaks.get(month) : undefined;
  if (peak === undefined) refuse(msg('pricing.refusal.noGroupPeak', { month: asMonth(month) }), 'traction.peaks');
  if (slice.measure.peakKw?.gt(peak))
    refuse(msg('pricing.refusal.groupPeakTooLow', { month: asMonth(month) }), 'traction.peaks');
  if (totalMrkKw.lt(reservation.mrk.kw))
    refuse(msg('pricing.refusal.groupMrkTooLow'), `${slice.field}.group.totalMrkKw`);
  const billedAt = slice.period.group?.billedAt;
  if (billedAt)
    slice.note(msg('pricing.traction.billedAt', { month: asMonth(month), name: billedAt, clause: rule.clause }));
  const least = percentOf(totalMrkKw, rule.minRkPercent);
  const why = msg('pricing.traction.peak', {
    peak: asNumber(peak),
    least: about(least),
    percent: asNumber(rule.minRkPercent),
  });
  const kw = Decimal.max(peak, least);
  const { item, base, lacks } = billed(slice, priceKw(reservation, kw, '12m', why), rule, 'mrk');
  return {
    item: group.leads ? item : undefined,
    base: base.times(reservation.mrk.kw).div(totalMrkKw),
    lacks,
    guards: guardsWithoutRk(slice),
    kw,
  };
}

export function billCapacity(slice: Slice, reservation: Reservation): CapacityBilling {
  const { trial, emergency } = slice.contract.decision.regimes;
  const { regime } = slice.period;
  if (slice.group) return inGroup(slice, reservation, slice.group);
  if (slice.contract.point.tractionGroup) {
    const { clause } = tractionRule(slice.contract.decision, slice.contract.rate);
    slice.note(msg('pricing.traction.notAtHand', { clause }));
    return { base: ZERO, guards: guardsWithoutRk(slice) };
  }
  // A plant's own point has no offtake RK to pay for or to pass.
  if (
    slice.contract.point.producer?.connection === 'dedicated' &&
    findCharge(slice.contract.charges, ...CHARGE_GROUPS.producer)
  )
    return { base: ZERO, guards: guardsWithoutRk(slice) };
  if (regime === 'trial' && trial) return inTrial(slice, reservation, trial);
  if (regime === 'emergency' && emergency) {
    const peak = requirePeak(slice, slice.measure.peakKw, emergency.clause);
    const why = msg('pricing.emergency.peak', { peak: about(peak) });
    if (peak.gt(reservation.rk.kw))
      return { ...billed(slice, priceKw(reservation, peak, '1m', why), emergency, 'none'), kw: peak };
    slice.note(msg('pricing.emergency.noOverrun', { month: asMonth(slice.from), clause: emergency.clause }));
  }
  return billed(slice, reservation.monthly, reservation.charge, 'rk-and-mrk', reservation.notes);
}
