import type { z } from 'zod';
import { addDays, countDays, monthRange, yearOf, yearRange, type DayRange } from '@/lib/core/calendar';
import { cents } from '@/lib/core/decimal';
import { idInput } from '@/lib/core/form-input';
import { isRefusal, refuse } from '@/lib/core/refusal';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import { contractOn, type Contract } from '@/lib/points/contracts';
import { storedUsage, type StoredReadings } from '@/lib/points/stored-readings';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import { quoteTotal } from '@/lib/pricing/quote';
import type { NtHours } from '@/lib/core/time-window';
import { ntHoursOn } from '@/lib/points/nt-history';
import { NT_HISTORY, toNtHistory } from './nt-history';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import { timeBandsOf } from '@/lib/tariff/lookup';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { toHistory } from '../points/contracts';
import { loadReadingsOfMany } from '../points/load-readings';
import { today } from '../platform/today';
import { compareVersionsInput } from './compare-versions';
import { requireValid } from './try-draft';
import type { Staff } from '../platform/identity/actor';
import { loadVersion } from './versions';

export const estimateEffectsInput = compareVersionsInput.extend({ after: idInput.optional() });

export type PointEffect = { id: string; name: string; customerId: string; customer: string; rate: string } & (
  (DayRange & { old: string; new: string }) | { problem: Message }
);

/** A year of quarter-hours is near a megabyte for each point. */
const POINTS_A_CALL = 40;

/** Its last year of readings, as the point is billed. */
function lastYear(
  readings: StoredReadings,
  { point }: Contract,
  decision: Decision,
  ntHours: NtHours | undefined,
): Usage[] {
  if (point.unmetered) return [yearRange(yearOf(today()) - 1)];
  const usage = storedUsage(readings, { ntHours, timeBands: timeBandsOf(decision) });
  const to = usage.at(-1)?.to;
  return toBillingPeriods(
    usage.filter(({ from }) => to && countDays({ from, to }) <= 366),
    point,
  );
}

/** What each point's latest year costs under two versions, on its present contract. Call again `after` the last one. */
export async function estimateEffects(
  actor: Staff,
  { id, against, after }: z.output<typeof estimateEffectsInput>,
): Promise<{ effects: PointEffect[]; total: number; more: boolean }> {
  const [before, version] = [await loadVersion(db, actor, against), await loadVersion(db, actor, id)];
  const [old, next] = [requireValid(before), requireValid(version)];
  const operator = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId }, ...NT_HISTORY });
  const ntHours = ntHoursOn(toNtHistory(operator), today());
  const where = { ...visible.networkPoints(actor), OR: [{ endedOn: null }, { endedOn: { gte: today() } }] };
  const points = await db.networkPoint.findMany({
    where: { ...where, ...(after && { id: { gt: after } }) },
    orderBy: { id: 'asc' },
    take: POINTS_A_CALL,
    include: { customer: { select: { name: true } }, point: { select: { contracts: true } } },
  });
  const days = { from: yearRange(yearOf(today()) - 1).from, to: addDays(monthRange(today()).from, -1) };
  const readingsOf = await loadReadingsOfMany(
    db,
    points.map((point) => point.id),
    days,
  );

  const effects = points.map(({ id: pointId, name, customerId, customer, point }): PointEffect => {
    const history = toHistory(point.contracts);
    const contract = contractOn(history, today()) ?? history[0];
    const named = { id: pointId, name, customerId, customer: customer.name, rate: contract?.rate ?? '' };
    const readings = readingsOf(pointId);
    const price = (decision: Decision): DayRange & { total: string } => {
      const usage = contract ? lastYear(readings, contract, decision, ntHours) : [];
      const [first, last] = [usage[0], usage.at(-1)];
      if (!contract || !first || !last) refuse(msg('decisions.editor.effects.noReadings', { from: asDay(days.from) }));
      const total = quoteTotal(decision, {
        decision: decision.number,
        rate: contract.rate,
        point: contract.point,
        usage,
      });
      return { from: first.from, to: last.to, total: cents(total) };
    };
    try {
      const { total, ...period } = price(old);
      return { ...named, ...period, old: total, new: price(next).total };
    } catch (error) {
      if (!isRefusal(error) || !error.problems[0]) throw error;
      return { ...named, problem: error.problems[0].message };
    }
  });
  return { effects, total: await db.networkPoint.count({ where }), more: points.length === POINTS_A_CALL };
}
