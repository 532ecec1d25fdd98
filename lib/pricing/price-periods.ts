import { addDays, monthOf, splitAt } from '@/lib/core/calendar';
import { dec, sum } from '@/lib/core/decimal';
import type { Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import { findCharge } from '@/lib/tariff/lookup';
import { OVERRUN_KINDS } from '@/lib/tariff/vocabulary';
import { meteringOf } from './contract';
import type { Item } from './item';
import { measurePart, measureWhole } from './measure';
import { priceSlice } from './price-slice';
import { monthsBilled } from './proration';
import type { Period, QuoteRequest } from './request';
import type { GroupRole, Slice } from './slice';
import type { PricedSlice } from './stages';
import { timelineOf } from './timeline';
import { withTransformerLosses } from './transformer';

export interface PricedPeriod {
  period: Period;
  /** `point` names a traction point other than the request's own, and `member` counts those from 1. */
  slices: (PricedSlice & { point?: string; member?: number })[];
}

export interface PricingContext {
  /** The decisions that the request's changes may name. */
  others: Decision[];
  note(message: Message): void;
  usageField: string;
  group?: GroupRole;
}

const isOfftakeOverrun = ({ kind, onExport }: Item): boolean => !onExport && OVERRUN_KINDS.includes(kind);
const isExportOverrun = ({ onExport }: Item): boolean => Boolean(onExport);

/** A month has one overrun each way, so of the parts that a change splits it into only the dearest keeps its own. */
function keepDearestOverrun(slices: PricedSlice[], isOverrun: (item: Item) => boolean): void {
  const cost = ({ items }: PricedSlice) => sum(items.filter(isOverrun).map(({ amount }) => amount));
  const dearest = slices.reduce((best, slice) => (cost(slice).gt(cost(best)) ? slice : best));
  for (const slice of slices) if (slice !== dearest) slice.items = slice.items.filter((item) => !isOverrun(item));
}

function roleIn({ from, group }: Period): GroupRole | undefined {
  if (!group) return undefined;
  const { peakKw, totalMrkKw, billedAt } = group;
  return { peaks: new Map([[monthOf(from), peakKw]]), totalMrkKw: () => dec(totalMrkKw), leads: !billedAt };
}

/** Prices one point's billing periods, in order of time. */
export function pricePeriods(decision: Decision, request: QuoteRequest, context: PricingContext): PricedPeriod[] {
  const { changes = [], usage } = request;
  const { note } = context;
  const contractAt = timelineOf(
    decision,
    { ...request, point: { ...request.point, metering: meteringOf(request) } },
    context.others,
  );
  const cuts = changes.map(({ from }) => from);
  const priced: PricedPeriod[] = [];

  for (const [index, period] of [...usage.entries()].sort(([, a], [, b]) => (a.from < b.from ? -1 : 1))) {
    const field = `${context.usageField}.${index}`;
    const own = period.rk && { rk: period.rk, field: `${field}.rk` };
    const group = context.group ?? roleIn(period);
    const withinMonth = monthOf(period.from) === monthOf(period.to);
    const before = period.regime === 'trial' ? priced.at(-1)?.slices.at(-1) : undefined;
    const previousTrial: Slice['previousTrial'] =
      before && addDays(before.slice.to, 1) === period.from ? { ...before.trial } : {};
    if (period.previousTrialKw) previousTrial.kw = dec(period.previousTrialKw);
    if (period.previousTrialFeederKw) previousTrial.feederKw = dec(period.previousTrialFeederKw);

    const ranges = cuts.length === 0 ? [period] : splitAt(period, cuts);
    const twoBandDays =
      ranges.length === 1
        ? []
        : ranges.filter(({ from }) => findCharge(contractAt(from, own).charges, 'two-band-energy'));
    const mixed = twoBandDays.length > 0 && twoBandDays.length < ranges.length ? twoBandDays : undefined;
    const slices = ranges.map(({ from, to }) => {
      const contract = contractAt(from, own);
      const measured = ranges.length === 1 ? measureWhole(period) : measurePart(period, { from, to }, changes, mixed);
      const measure = withTransformerLosses(contract, measured);
      const months = monthsBilled(
        contract.decision,
        { from, to },
        contract.readMonthly || contract.point.billing === 'month',
      );
      return priceSlice({
        from,
        to,
        contract,
        period,
        field,
        withinMonth,
        months,
        measure,
        previousTrial,
        group,
        note,
      });
    });
    if (slices.length > 1) for (const way of [isOfftakeOverrun, isExportOverrun]) keepDearestOverrun(slices, way);
    priced.push({ period, slices });
  }
  return priced;
}
