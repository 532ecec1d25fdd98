import { monthOf, type Day } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import { findRate } from '@/lib/tariff/lookup';
import type { Findings } from '../find-best';
import type { Forecast } from '../forecast/forecast';
import { isNotable } from '../forecast/read-past';
import { describeSetUp, planMonthOf } from '../offer';
import { inEuros } from '../pricer';
import type { AdviceRequest } from '../request';
import type { Expected, NamedSetUp, Recommendation, Route } from '../result';
import { capacityChargeOf } from '../runs';
import { withCaveats } from '../steps';
import { appraise, type Appraisal } from './appraise';
import { historyAfter } from './candidates';
import { choose, type Choice } from './choose';
import { inPlainWords, outlookOf } from './plain-words';
import { prospectOf, type Prospect } from './prospect';
import { recommendationNotes } from './notes';
import { notSearched } from './not-searched';

export interface Recommended extends Route {
  recommended: Recommendation;
  prospect: Prospect;
  choice: Choice;
  /** Something that might save money could not be looked into. */
  isLimited: boolean;
}

/** The amounts that the middle 80 % of the years lie between, widened to hold their mean. */
function rangeOf(amounts: number[], expected: number): [low: string, high: string] {
  const sorted = Float64Array.from(amounts).sort();
  const at = (share: number): number => sorted[Math.floor(share * sorted.length)] ?? expected;
  return [inEuros(Math.min(expected, at(0.1))), inEuros(Math.max(expected, at(0.9)))];
}

const percentOf = (share: number | undefined): string | null => (share === undefined ? null : (share * 100).toFixed(0));

function figuresOf(appraisal: Appraisal, baseline: Appraisal | undefined): Expected {
  const own = appraisal.outcomes();
  const other = baseline === appraisal ? own : baseline?.outcomes();
  const [low, high] = rangeOf(own.totals, appraisal.expected);
  const saving = baseline && Math.round(baseline.expected) - Math.round(appraisal.expected);
  const savings = other?.totals.map((total, year) => total - (own.totals[year] as number));
  const [savingLow, savingHigh] = savings && saving !== undefined ? rangeOf(savings, saving) : [null, null];
  return {
    ...{ expectedTotal: inEuros(appraisal.expected), low, high, savingLow, savingHigh },
    expectedSaving: saving === undefined ? null : inEuros(saving),
    overrunPercent: percentOf(own.overrunChance),
    presentOverrunPercent: percentOf(other?.overrunChance),
  };
}

function setUpOf({ pricer: { decision }, forecast, history }: Prospect, contracts: Contract[]): NamedSetUp {
  const last = contracts.at(-1) as Contract;
  const rate = findRate(decision, last.rate);
  const reserves = rate && capacityChargeOf(decision, rate) && !forecast.situation.traction;
  const agrees = reserves && contracts.some(({ point }) => point.rk ?? point.voltage !== 'NN');
  const plan = forecast.months.map(({ month }, index) => planMonthOf(month, (contracts[index] as Contract).point));
  return describeSetUp(last.rate, last.point, agrees ? plan : [], history.at(-1)?.point);
}

const peaksOf = ({ months }: Forecast): Recommendation['peaks'] =>
  months.map(({ month, odds }) => {
    const at = (share: number): string | null => odds?.within(share).toFixed(1) ?? null;
    return { month, kw: at(0.5), low: at(0.1), high: at(0.9) };
  });

/** Unless a month was asked for, the twelve months of one new set-up begin when notice and locks let it. */
function fromFirstStep(prospect: Prospect, choice: Choice): [Prospect, Choice] {
  const { chosen, baseline } = choice;
  const start = chosen.target && !prospect.choices.startMonth && monthOf(chosen.steps[0]?.on ?? '');
  if (!start || start === prospect.forecast.months[0]?.month) return [prospect, choice];
  const later = { ...prospect, forecast: prospect.forecastFrom(start) };
  const again = <T extends Route>(route: T): T => ({
    ...route,
    appraisal: appraise(later.pricer, later.forecast, historyAfter(later, route)),
  });
  return [later, { ...choice, chosen: again(chosen), baseline: baseline && again(baseline) }];
}

/** The lawful set-up with the least expected cost over the coming twelve months, and the steps to it. */
export function recommend(findings: Findings, request: AdviceRequest, today: Day): Recommended {
  const first = prospectOf(findings, request, today);
  const weighing = choose(first) ?? findings.search.refuse();
  const [prospect, choice] = fromFirstStep(first, weighing);
  const { forecast, past, pricer, undated } = prospect;
  const { appraisal, steps, stepNotes } = choice.chosen;
  const baseline = request.rate ? choice.baseline?.appraisal : undefined;
  const limits = notSearched(findings, prospect);
  const figures = {
    from: forecast.months[0]?.month ?? '',
    to: forecast.months.at(-1)?.month ?? '',
    ...setUpOf(prospect, appraisal.contracts),
    ...figuresOf(appraisal, baseline),
    knownMonths: forecast.months.filter(({ isKnown }) => isKnown).length,
    levelChange: isNotable(past.level) ? (past.level.gap > 0 ? ('rise' as const) : ('fall' as const)) : null,
    peaks: peaksOf(forecast),
  };
  return {
    ...withCaveats(pricer.decision, { steps, stepNotes, outlook: outlookOf(figures) }, undated),
    recommended: {
      ...figures,
      odds: inPlainWords(figures, steps.length > 0),
      notes: [...recommendationNotes(first, weighing), ...limits],
    },
    prospect,
    choice,
    isLimited: limits.length > 0,
  };
}
