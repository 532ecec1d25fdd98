import { monthOf } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import type { Point } from '@/lib/pricing/request';
import { findRate } from '@/lib/tariff/lookup';
import { hasUnknownOverrun } from '@/lib/tariff/partial';
import { FITTED } from '../forecast/constants';
import { mrkKwOf, rkKwOf } from '../history';
import { attempt } from '../pricer';
import { appraise, type Appraisal } from './appraise';
import { candidatesUnder, historyAfter, type Candidate } from './candidates';
import { higherMrk, lowerMrk, roomierMrk } from './other-mrk';
import type { Prospect } from './prospect';

export interface Weighed extends Candidate {
  appraisal: Appraisal;
  /** The expected cost with the trouble of its requests, in cents. */
  score: number;
}

export interface Choice {
  chosen: Weighed;
  /** Changing nothing; absent where the present rate is not known. */
  baseline: Weighed | undefined;
  /** The present rate's conditions are not met. */
  mustLeave: boolean;
  /** Every way that was weighed, with the steps that fall after the twelve months too. */
  weighed: Weighed[];
}

/** In cents: the least that is worth a request, and a visit by an electrician or a new connection contract. */
const LEAST_FOR_REQUEST = 1000;
const LEAST_FOR_CONNECTION = 5000;
/** A connection fee must be earned back within so many years. */
const YEARS_FOR_FEE = 3;

/** The kW by which a run of contracts ends above the present MRK; negative where below. */
export function mrkRise({ history }: Prospect, contracts: Contract[]): number {
  const [before, after] = [history.at(-1), contracts.at(-1)];
  return before && after ? mrkKwOf(after.point).minus(mrkKwOf(before.point)).toNumber() : 0;
}

/** The months that will likely pass their RK at a price that is not known, and so is missing from the score. */
export function unpricedOverruns({ pricer: { decision }, forecast }: Prospect, { appraisal }: Weighed): number {
  return appraisal.contracts.filter(({ rate, point }, index) => {
    const [known, odds] = [findRate(decision, rate), forecast.months[index]?.odds];
    return known && hasUnknownOverrun(known) && odds && rkKwOf(point).lt(odds.within(0.5));
  }).length;
}

/** Undefined where no way can be priced. */
export function choose(prospect: Prospect): Choice | undefined {
  const { pricer, forecast, choices } = prospect;
  const present = prospect.history.at(-1) as Contract;
  const end = forecast.months.at(-1)?.month ?? '';
  const appraised = (candidate: Candidate): Appraisal | undefined => {
    const history = historyAfter(prospect, candidate);
    return history.length > 0 ? attempt(() => appraise(pricer, forecast, history)) : undefined;
  };
  const stay = { steps: [], stepNotes: [] };
  const staying = appraised(stay);
  const baseline = staying && { ...stay, appraisal: staying, score: staying.expected };
  const atStake = staying?.atStake ?? 0;
  const requestCost = Math.max(LEAST_FOR_REQUEST, FITTED.request * atStake);

  const weigh = (candidate: Candidate): Weighed[] => {
    const appraisal = candidate.steps.length > 0 ? appraised(candidate) : staying;
    if (!appraisal) return [];
    const changes = candidate.steps.map(({ change }) => change);
    const rise = mrkRise(prospect, appraisal.contracts);
    const connection = changes.some(({ breaker, feederBreaker, mrkKw }) => breaker ?? feederBreaker ?? mrkKw)
      ? Math.max(LEAST_FOR_CONNECTION, FITTED.risk * atStake)
      : 0;
    const fee = (Math.max(0, rise) * Number(choices.connectionFeePerKw ?? 0) * 100) / YEARS_FOR_FEE;
    return [{ ...candidate, appraisal, score: appraisal.expected + changes.length * requestCost + connection + fee }];
  };
  const under = (point: Point | undefined): Weighed[] =>
    (point ? candidatesUnder(prospect, point, requestCost) : []).flatMap(weigh).sort((a, b) => a.score - b.score);

  const own = under(present.point);
  const lowered = lowerMrk(prospect, present.point, (own[0] ?? baseline)?.appraisal.contracts ?? []);
  const lowest = under(lowered);
  const planned = lowest[0]?.appraisal.contracts.filter(({ point }) => point.mrkKw === lowered?.mrkKw) ?? [];
  const roomier = under(
    lowered && planned.length > 0 ? roomierMrk(prospect, present.point, lowered, planned) : undefined,
  );
  const keepsMore = roomier[0] && lowest[0] && roomier[0].score < lowest[0].score + requestCost;
  const weighed = [...own, ...(keepsMore ? roomier : lowest), ...under(higherMrk(prospect, present.point))];

  const mustLeave = present.rate !== '' && prospect.rates.every(({ code }) => code !== present.rate);
  const isWorthRisk = ({ appraisal: { expected, contracts } }: Weighed): boolean =>
    mustLeave ||
    !staying ||
    (baseline && unpricedOverruns(prospect, baseline) > 0) ||
    staying.expected - expected >= FITTED.risk * atStake ||
    contracts.every(({ point }) => rkKwOf(point).gte(rkKwOf(present.point)));
  const open = weighed.filter(({ steps: [first] }) => first && (mustLeave || monthOf(first.on) <= end));
  const options = [...(baseline && !mustLeave ? [baseline] : []), ...open.filter(isWorthRisk)];
  const [chosen = baseline] = options.sort(
    (a, b) => unpricedOverruns(prospect, a) - unpricedOverruns(prospect, b) || a.score - b.score,
  );
  return chosen && { chosen, baseline, mustLeave, weighed };
}
