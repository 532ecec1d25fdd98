import { addDays, overlap, splitByMonth, yearOf, yearRange, type Day, type DayRange } from '@/lib/core/calendar';
import { isRefusal, Refusal, refuse } from '@/lib/core/refusal';
import { asMonth, msg, type Message } from '@/lib/i18n/message';
import { contractsDuring, termsDuring, type Contract } from '@/lib/points/contracts';
import type { MeterReading, StoredReadings } from '@/lib/points/stored-readings';
import type { Used } from '@/lib/points/doubts';
import { ntHoursOn } from '@/lib/points/nt-history';
import { isReadMonthly } from '@/lib/pricing/contract';
import { priceRequest, quote } from '@/lib/pricing/quote';
import type { Change, QuoteRequest } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import { findCharge, timeBandsOf } from '@/lib/tariff/lookup';
import { isBillable } from '@/lib/tariff/partial';
import { lastingTerms, type BillingTerms, type DecisionInForce, type Supply, type Tariffs } from './billable';
import { addExtras, additionsOf, type Additions, type PricedBill } from './extras';
import { chargesDuring, decisionsDuring, validity } from './in-force';
import { dayValues, firstGap, meterStates, periodUsage } from './period-usage';
import { periodBefore, type BillingPeriod } from './periods';
import { servicesDuring } from './services';
import type { GroupOf } from './traction-group';
import { isBanded, yearlyConsumption } from './yearly-consumption';
import { settlementNotes, settlementOf } from './yearly-settlement';

/** What tells a point's usual consumption from a doubtful one. */
export interface Experience {
  /** The periods that stand billed, of the last year or so. */
  billed: Used[];
  confirmed: Used[];
}

export interface Billing {
  supply: Supply;
  readings: StoredReadings;
  tariffs: Tariffs;
  /** The energy billed for the calendar year before the run's, where all of that year has been billed. */
  lastYearKwh?: string;
  /** For a point that has been in a traction group. */
  groupOf?: GroupOf;
  /** Without it no bill is held back. */
  experience?: Experience;
}

export interface PricedPeriod extends DayRange, Additions {
  request: QuoteRequest;
  /** Those that the request names, oldest first. */
  decisions: DecisionInForce[];
  ntHours: Tariffs['ntHours'];
  contracts: (Contract & DayRange)[];
  /** The meter's states, where the energy comes from them alone. */
  meterReadings: MeterReading[];
  bill: PricedBill;
}

const documentsOf = (inForce: DecisionInForce[]): Decision[] => inForce.map(({ decision }) => decision);

/** The trial period whose billed RK this one may not fall below, unless staff have stated that RK. */
function trialBefore(supply: Supply, tariffs: Tariffs, period: DayRange): BillingPeriod | undefined {
  const terms = supply.terms.get(period.from);
  if (terms?.regime !== 'trial' || terms.previousTrialKw) return undefined;
  if (decisionsDuring(tariffs, period)[0]?.decision.regimes.trial?.method !== 'peak-ratchet') return undefined;
  const before = periodBefore(supply, period);
  return before && supply.terms.get(before.from)?.regime === 'trial' ? before : undefined;
}

/** The first day whose readings a period's bill depends on. */
export function firstDayNeeded(
  { supply, tariffs, lastYearKwh }: Omit<Billing, 'readings'>,
  period: BillingPeriod,
): Day {
  const year = yearOf(period.to);
  let from = (settlementOf(supply, tariffs, period)?.earlier[0] ?? period).from;
  for (let at: DayRange | undefined = { from, to: from }; at; at = trialBefore(supply, tariffs, at)) from = at.from;
  const lastYear = yearRange(year - 1).from;
  return !lastYearKwh && isBanded(tariffs.levies, period) && lastYear < from ? lastYear : from;
}

/** Says which earlier period stands in the way, as its own reason would seem to be about this one. */
function building<Result>(on: Message, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw isRefusal(error) ? new Refusal([{ message: on }, ...error.problems]) : error;
  }
}

function carriedTrial(billing: Billing, period: BillingPeriod): BillingTerms {
  const before = trialBefore(billing.supply, billing.tariffs, period);
  if (!before) return {};
  return building(msg('billing.blocked.trialBefore', { month: asMonth(before.from) }), () => {
    const { decision, request } = requestFor(billing, before);
    const priced = priceRequest(decision, request, documentsOf(billing.tariffs.timeline));
    const { kw, feederKw } = priced[0]?.slices.at(-1)?.trial ?? {};
    return {
      ...(kw && { previousTrialKw: kw.toFixed() }),
      ...(feederKw && { previousTrialFeederKw: feederKw.toFixed() }),
    };
  });
}

/** A comparison may assume NT hours; a bill needs the operator's own, or an NT register. */
function requireNtHours({ supply, tariffs }: Billing, usage: Usage): void {
  if (usage.ntKwh !== undefined || !usage.ntByHours) return;
  const stated = ntHoursOn(tariffs.ntHistory, usage.from) ?? tariffs.ntHours;
  for (const charge of chargesDuring(supply, tariffs, usage))
    if (charge.mechanism === 'two-band-energy' && !stated?.[charge.ntHoursPerDay])
      refuse(msg('billing.blocked.noNtHours', { hours: charge.ntHoursPerDay }));
}

/** Quarter-hours are summed apart on each side of `cuts`. */
function requestFor(
  billing: Billing,
  period: BillingPeriod,
  cuts: Day[] = [],
): { decision: Decision; request: QuoteRequest } {
  const { supply, readings, tariffs } = billing;
  const { from, to } = period;
  const inForce = decisionsDuring(tariffs, period);
  const [decision, ...later] = documentsOf(inForce);
  const gap = firstGap(inForce.map(validity), period);
  if (gap || !decision) refuse(msg('billing.blocked.noDecision', dayValues(gap ?? period)));
  const unbillable = [decision, ...later].find((each) => !isBillable(each));
  if (unbillable) refuse(msg('pricing.refusal.notBillable', { decision: unbillable.number }));
  const terms = termsDuring(supply.history, period);
  if (!terms) throw new Error('A billing period has no contract');

  const changes: Change[] = [
    ...terms.changes,
    ...later.map(({ validFrom, number }) => ({ from: validFrom, decision: number })),
  ];
  const levyChanges = tariffs.levies
    .filter((levy) => levy.kind !== 'excise' && overlap(levy, period))
    .flatMap((levy) => [levy.from, addDays(levy.to, 1)]);
  const options = {
    ntHours: tariffs.ntHours,
    ntHistory: tariffs.ntHistory,
    timeBands: [decision, ...later].map(timeBandsOf).find(Boolean),
    cuts: [...changes.map((change) => change.from), ...levyChanges, ...cuts],
  };
  // Overruns and the power factor are monthly, however many months the bill has.
  const usage = (isReadMonthly(terms.point) ? splitByMonth(period) : [{ from, to }]).map((days) =>
    terms.point.unmetered ? days : periodUsage(readings, days, options),
  );
  for (const part of usage) requireNtHours(billing, part);
  const agreed = { ...carriedTrial(billing, period), ...supply.terms.get(from) };
  const lasting = lastingTerms(agreed);
  const { tractionGroup, voltage } = terms.point;
  const inGroup = (days: DayRange) =>
    tractionGroup && billing.groupOf && { group: billing.groupOf(voltage, days.from) };
  const request = {
    decision: decision.number,
    rate: terms.rate,
    point: terms.point,
    usage: usage.map((part, index) => ({ ...part, ...(index === 0 ? agreed : lasting), ...inGroup(part) })),
    ...(changes.length > 0 && { changes }),
  };
  return { decision, request };
}

/** One billing period under the decisions in force on its days, with levies and VAT. It refuses rather than assume. */
export function pricePeriod(billing: Billing, period: BillingPeriod): PricedPeriod {
  const { supply, readings, tariffs } = billing;
  const { from, to } = period;
  const services = servicesDuring(supply.services ?? [], tariffs.own ?? [], period);
  const { decision, request } = requestFor(
    billing,
    period,
    services.slice(1).map((service) => service.from),
  );
  const settlement = settlementOf(supply, tariffs, period);
  if (settlement) request.supplied = settlement.supplied;
  if (settlement?.earlier.length)
    request.earlier = building(settlement.needsThem, () =>
      settlement.earlier.map((earlier) => requestFor(billing, earlier).request),
    );
  const additions = additionsOf(services, tariffs.levies, tariffs.vatPayer ?? true, period);
  const yearly =
    !request.point.unmetered &&
    isBanded(additions.levies, period) &&
    yearlyConsumption(readings, period, billing.lastYearKwh);
  if (yearly) request.levies = { yearlyKwh: yearly.kwh };
  if (services.some(({ own }) => own?.excise)) request.levies = { ...request.levies, excise: true };

  const decisions = decisionsDuring(tariffs, { from: settlement?.earlier[0]?.from ?? from, to });
  const ntHoursOf = (days: DayRange) =>
    findCharge(chargesDuring(supply, tariffs, days), 'two-band-energy')?.ntHoursPerDay;
  const bill = addExtras(quote(decision, request, documentsOf(decisions)), { request, ntHoursOf }, additions);
  const notes = [...settlementNotes(bill.notes, settlement), ...(yearly ? [yearly.note] : [])];
  const contracts = contractsDuring(supply.history, period);
  const meterReadings = request.point.unmetered ? [] : meterStates(readings, period);
  return {
    from,
    to,
    request,
    decisions,
    ...additions,
    ntHours: tariffs.ntHours,
    contracts,
    meterReadings,
    bill: { ...bill, notes },
  };
}
