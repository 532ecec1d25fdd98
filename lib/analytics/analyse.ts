import { countDays, overlap, yearOf, yearRange, type DayRange } from '@/lib/core/calendar';
import { cents, dec, round, sum } from '@/lib/core/decimal';
import { isRefusal } from '@/lib/core/refusal';
import type { Message } from '@/lib/i18n/message';
import { beyondContracts } from '@/lib/points/beyond-contracts';
import { contractOn, type Contract } from '@/lib/points/contracts';
import { contractOf, rateOf } from '@/lib/pricing/contract';
import { QUARTERS_A_DAY } from '@/lib/readings/series';
import type { Usage } from '@/lib/readings/usage';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import type { Decision } from '@/lib/tariff/decision';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { decisionOn } from './decision-on';
import { priceUsage, reachingBack, type PricedUsage } from './price-usage';

/** What was measured in a month, or between two meter readings, beside what was reserved at its end. */
export interface PeriodFigures extends DayRange {
  kwh: string;
  ntKwh?: string;
  peakKw?: string;
  peakAt?: string;
  rkKw?: string;
  mrkKw?: string;
  /** cos φ of the measured energies. A surcharge may count transformer losses too; its line shows them. */
  cos?: string;
}

export interface Analysis extends DayRange, PricedUsage {
  periods: PeriodFigures[];
  kwh: string;
  /** Of the periods that could be priced, without levies and VAT. */
  total: string;
  /** Quarter-hours with no reading, between the first day and the last. */
  missing: number;
  /** cos φ at the highest tg φ that the decision leaves free of a surcharge. */
  leastCos?: string;
  /** Where the breaker or MRK could not have carried the energy. */
  impossible?: Message;
}

function reserved(decision: Decision | undefined, contract?: Contract): Pick<PeriodFigures, 'rkKw' | 'mrkKw'> {
  if (!decision || !contract) return {};
  try {
    const { reservation } = contractOf(decision, rateOf(decision, contract.rate), contract.point);
    return reservation ? { rkKw: reservation.rk.kw.toFixed(3), mrkKw: reservation.mrk.kw.toFixed(3) } : {};
  } catch (error) {
    // Pricing reports the same refusal, with its reason.
    if (isRefusal(error)) return {};
    throw error;
  }
}

function cosOf({ kwh = '0', inductiveKvarh }: Pick<Usage, 'kwh' | 'inductiveKvarh'>): string | undefined {
  if (inductiveKvarh === undefined || dec(kwh).isZero()) return undefined;
  return round(dec(kwh).div(dec(kwh).pow(2).plus(dec(inductiveKvarh).pow(2)).sqrt()), 3).toFixed(3);
}

function ntOf({ ntKwh, ntByHours }: Usage, decision: Decision | undefined, contract?: Contract): string | undefined {
  const rate = decision && contract && findRate(decision, contract.rate);
  const twoBands = rate && findCharge(chargesOf(decision, rate), 'two-band-energy');
  return ntKwh ?? (twoBands ? ntByHours?.[twoBands.ntHoursPerDay]?.kwh : undefined);
}

/** A rate with a yearly test is settled on its whole calendar year, so its readings are needed from January on. */
export function daysToRead(timeline: Decision[], history: Contract[], days: DayRange): DayRange {
  const seasonal = timeline.some((decision) =>
    decision.rates.some(
      (rate) =>
        history.some((contract) => contract.rate === rate.code) &&
        findCharge(chargesOf(decision, rate), ...CHARGE_GROUPS.settlement),
    ),
  );
  return seasonal ? { from: yearRange(yearOf(days.from)).from, to: days.to } : days;
}

/** A point's figures for the periods that touch `days`; none where no reading does. `usage` covers `daysToRead`. */
export function analyse(
  timeline: Decision[],
  history: Contract[],
  usage: Usage[],
  days: DayRange,
): Analysis | undefined {
  const within = <Row extends DayRange>(rows: Row[], range: DayRange): Row[] =>
    rows.filter((row) => overlap(row, range));
  const shown = within(usage, days);
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) return undefined;
  const range = { from: first.from, to: last.to };
  const priced = priceUsage(timeline, history, within(usage, daysToRead(timeline, history, days)));
  const costs = within(priced.costs, range);
  const contracts = reachingBack(history, range.from);
  const periods = shown.map((period): PeriodFigures => {
    const { from, to, kwh = '0', peakKw, peaks } = period;
    const terms = [decisionOn(timeline, to), contractOn(contracts, to)] as const;
    const measured = { kwh, ntKwh: ntOf(period, ...terms), peakKw, peakAt: peaks?.[0]?.at, cos: cosOf(period) };
    return { from, to, ...measured, ...reserved(...terms) };
  });
  const present = shown.reduce(
    (count, period) => count + countDays(period) * QUARTERS_A_DAY - (period.quality?.missing ?? 0),
    0,
  );
  return {
    ...range,
    periods,
    kwh: sum(periods.map(({ kwh }) => kwh)).toFixed(),
    total: cents(sum(costs.map(({ total }) => total))),
    costs,
    unpriced: within(priced.unpriced, range),
    notes: priced.notes,
    missing: countDays(range) * QUARTERS_A_DAY - present,
    impossible: beyondContracts(history, shown)[0],
    leastCos: cosOf({ kwh: '1', inductiveKvarh: decisionOn(timeline, range.to)?.powerFactorTable?.rows[0]?.upToTg }),
  };
}
