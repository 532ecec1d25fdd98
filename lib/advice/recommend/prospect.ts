import { addMonths, monthOf, type Day, type Month } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import type { Point } from '@/lib/pricing/request';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { rkAskBy } from '../change-locks';
import { eligibilityOf } from '../eligibility';
import type { Findings } from '../find-best';
import { forecastOf, type Forecast } from '../forecast/forecast';
import { readPast, type Past } from '../forecast/read-past';
import { createPricer, type Pricer } from '../pricer';
import type { AdviceRequest, Choices } from '../request';
import { latestContract } from '../set-up';
import { usageByNtLength } from '../nt-part';

/** A rate binds for a year, so it is not chosen on a season. */
export const MONTHS_FOR_RATE = 10;

/** What a recommendation starts from. */
export interface Prospect {
  pricer: Pricer;
  past: Past;
  forecast: Forecast;
  /** The forecast again, from another month. */
  forecastFrom(start: Month): Forecast;
  choices: Choices;
  today: Day;
  /** Ends with the latest contract agreed. Its rate is empty where the request names none. */
  history: Contract[];
  undated: boolean;
  /** The rates that compete. */
  rates: Rate[];
  headroomPercent: string;
}

const isSeasonal = (decision: Decision, rate: Rate | undefined): boolean =>
  Boolean(rate && findCharge(chargesOf(decision, rate), 'seasonal-settlement'));

/** A contract says what was agreed; the equipment and uses are the request's. */
function withTermsOf(point: Point, { breaker, unknownBreaker, mrkKw, rk, secondFeeder }: Point): Point {
  return { ...point, breaker, unknownBreaker, mrkKw, rk, secondFeeder: secondFeeder ?? point.secondFeeder };
}

/** The decision that the request's changes put in force by `day`. */
function decisionBy({ decision, others }: Pricer, { changes = [] }: AdviceRequest, day: Day): Decision {
  const named = changes.filter((change) => change.decision && change.from <= day);
  const latest = named.sort((a, b) => a.from.localeCompare(b.from)).at(-1);
  return others.find(({ number }) => number === latest?.decision) ?? decision;
}

/** The first month after the latest contract begins for which an RK can still be asked. */
function nextPossibleMonth({ changeRules }: Decision, { from }: Contract, today: Day): Month {
  const month = addMonths(from > today ? from : today, 1);
  return rkAskBy(changeRules, `${month}-01`) < today ? addMonths(month, 1) : month;
}

export function prospectOf(findings: Findings, request: AdviceRequest, today: Day): Prospect {
  const { situation, scope, setUp, wish } = findings;
  const choices = request.advice ?? {};
  // Above NN a point that names no rate is taken to be on the one with RK terms, as nearly all are.
  const assumed = setUp.plan && setUp.point.voltage !== 'NN' ? setUp.rate : '';
  const asked = { ...latestContract(request, request.rate ?? assumed), from: '' };
  const undated = scope.history.length === 0;
  const history = undated
    ? [asked]
    : scope.history.map((contract) => ({ ...contract, point: withTermsOf(asked.point, contract.point) }));
  const present = history.at(-1) as Contract;
  const start = choices.startMonth ?? nextPossibleMonth(findings.pricer.decision, present, today);
  const decision = decisionBy(findings.pricer, request, `${start}-01`);

  const first = situation.usage[0]?.from ?? '';
  const earlier = (request.earlierUsage ?? []).filter(({ to }) => monthOf(to) < monthOf(first));
  // Whoever is on a seasonal rate has said that the load comes and goes.
  const said = choices.levelChange ?? (isSeasonal(decision, findRate(decision, present.rate)) ? 'seasonal' : undefined);
  const past = readPast([...usageByNtLength(decision, { ...request, usage: earlier }), ...situation.usage], said);
  const given = { ...situation, point: present.point, changes: situation.traction && situation.changes };
  const forecastFrom = (month: Month): Forecast => forecastOf(given, past, month, choices.expect);
  const forecast = forecastFrom(start);

  const allowed = scope.rates
    .flatMap(({ code }) => findRate(decision, code) ?? [])
    .filter(
      (rate) =>
        !isSeasonal(decision, rate) || eligibilityOf(decision, rate, forecast.situation).eligibility !== 'ineligible',
    );
  const isYear = past.months.filter((month) => month?.isKnown).length >= MONTHS_FOR_RATE;
  const only = [present.rate, setUp.rate].flatMap((code) => scope.rates.find((rate) => rate.code === code) ?? []);
  return {
    pricer: createPricer(decision, [findings.pricer.decision, ...findings.pricer.others]),
    ...{ past, forecast, forecastFrom, choices, today, history, undated },
    rates: isYear && allowed.length > 0 ? allowed : only.slice(0, 1),
    headroomPercent: wish.headroomPercent,
  };
}
