import { daysOfRun, runPeriodInput, type BillingTerms } from '@/lib/billing/billable';
import type { FrozenBill, Parties } from '@/lib/billing/frozen';
import { offeredTerms, type OfferedTerms } from '@/lib/billing/offered-terms';
import { billingPeriods, runPeriodOfBill } from '@/lib/billing/periods';
import { periodsDue, type Billed } from '@/lib/billing/plan';
import { addMonths, byFirstDay, yearOf, type DayRange } from '@/lib/core/calendar';
import type { Message } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { today } from '../platform/today';
import { draftBills } from './issue-bills';
import { loadSeller, loadSupply, planPoints } from './plan-points';
import { usualDueDays } from './start-run';

export interface PeriodPreview extends DayRange {
  /** Exactly one of these three says where the period stands. */
  draft?: FrozenBill;
  billed?: Billed;
  reasons?: Message[];
  doubtfulKwh?: string;
  isOver: boolean;
  terms: BillingTerms;
  offered?: OfferedTerms;
}

export interface PointPreview extends Parties {
  period: string;
  isOver: boolean;
  dueDays: number;
  periods: PeriodPreview[];
}

/**
 * What a run would do for one point now: the run of a period, the run that would correct a bill of some days, or else
 * that of the point's last period that is over.
 */
export async function previewPoint(
  actor: Actor<'staff'>,
  pointId: string,
  wanted?: string | DayRange,
): Promise<PointPreview> {
  const row = found(await db.networkPoint.findFirst({ where: { id: pointId, ...visible.networkPoints(actor) } }));
  const [seller, supply, dueDays] = await Promise.all([
    loadSeller(actor.operatorId),
    loadSupply(db, row),
    usualDueDays(actor.operatorId),
  ]);
  const issuedOn = today();
  const year = yearOf(issuedOn);
  const last = [year - 1, year].flatMap((each) => billingPeriods(supply, each)).findLast(({ to }) => to < issuedOn);
  const usual = last
    ? last.to.slice(0, last.billing !== 'year' || yearOf(last.to) === year ? 7 : 4)
    : addMonths(issuedOn, -1);
  const period =
    typeof wanted === 'object' ? runPeriodOfBill(supply, wanted) : (runPeriodInput.safeParse(wanted).data ?? usual);
  const days = daysOfRun(period);

  const point = found((await planPoints(db, seller, [pointId], days))[0]);
  const drafts = await draftBills(db, [point], { issuedOn, dueDays });
  const states = [
    ...drafts.map(({ document: draft }) => ({ from: draft.from, to: draft.to, draft })),
    ...point.plan.unchanged.map((billed) => ({ from: billed.from, to: billed.to, billed })),
    ...point.plan.blocked,
  ];
  const due = periodsDue(supply, days);
  const periods = states.sort(byFirstDay).map((state) => {
    const own = due.find(({ from }) => from === state.from);
    return {
      ...state,
      isOver: state.to < issuedOn,
      terms: supply.terms.get(state.from) ?? {},
      offered: own && offeredTerms(supply, seller.tariffs, own),
    };
  });
  return { ...point.parties, period, isOver: days.to < issuedOn, dueDays, periods };
}
