import { byFirstDay, type Day } from '@/lib/core/calendar';
import { sum } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import { tractionRule } from './charges/capacity';
import { rateOf } from './contract';
import { pricePeriods, type PricedPeriod, type PricingContext } from './price-periods';
import type { QuoteRequest, Traction } from './request';

/** Prices a traction group: capacity once for the group, everything else point by point, on one bill. */
export function priceGroup(
  decision: Decision,
  request: QuoteRequest,
  traction: Traction,
  context: PricingContext,
): PricedPeriod[] {
  const { clause } = tractionRule(decision, rateOf(decision, request.rate));
  const { voltage, metering, mrkKw = refuse(msg('pricing.refusal.noMrk'), 'point.mrkKw') } = request.point;
  const othersKw = sum(traction.points.filter((point) => !point.unqualified).map((point) => point.mrkKw));
  const newMrks = (request.changes ?? []).filter((change) => change.mrkKw).sort(byFirstDay);
  const group = {
    peaks: new Map(traction.peaks.map(({ month, kw }) => [month, kw])),
    totalMrkKw: (day: Day) => othersKw.plus(newMrks.findLast(({ from }) => from <= day)?.mrkKw ?? mrkKw),
  };
  const periods = pricePeriods(decision, request, { ...context, group: { ...group, leads: true } });
  // The other points follow the group's decision and rate. A new MRK of the first point only moves their shares.
  const changes = request.changes
    ?.filter((change) => change.decision ?? change.rate ?? change.mrkKw)
    .map(({ from, decision, rate }) => ({ from, decision, rate }));

  for (const [index, { name, mrkKw, usage, unqualified }] of traction.points.entries()) {
    const usageField = `traction.points.${index}.usage`;
    const point = { voltage, metering, mrkKw, rk: { kw: mrkKw, type: '12m' as const } };
    if (unqualified) context.note(msg('pricing.traction.unqualified', { name, clause }));
    const role = unqualified ? undefined : { ...group, leads: false };
    for (const { period, slices } of pricePeriods(
      decision,
      { ...request, point, usage, changes },
      { ...context, usageField, group: role },
    )) {
      const host = periods.find((own) => own.period.from <= period.from && period.to <= own.period.to);
      if (!host)
        refuse(msg('pricing.refusal.groupPeriod', { from: asDay(period.from), to: asDay(period.to) }), usageField);
      host.slices.push(...slices.map((slice) => ({ ...slice, point: name, member: index + 1 })));
    }
  }
  return periods;
}
