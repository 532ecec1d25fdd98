import type { NetworkPoint } from '@/generated/prisma/client';
import { billingTermsSchema, type Supply, type Tariffs } from '@/lib/billing/billable';
import type { Parties } from '@/lib/billing/frozen';
import { periodsDue, planPoint, type Plan } from '@/lib/billing/plan';
import { firstDayNeeded } from '@/lib/billing/price-period';
import { isBanded } from '@/lib/billing/yearly-consumption';
import { yearOf, yearRange, type Day, type DayRange } from '@/lib/core/calendar';
import { EARLIEST_DAY } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import { ntHoursOn } from '@/lib/points/nt-history';
import { db, type Tx } from '../platform/db';
import { log } from '../platform/log';
import { toHistory } from '../points/contracts';
import { loadReadingsWithPast } from '../points/load-readings';
import { leviesOf } from '../decisions/levies';
import { timelineOf } from '../decisions/published';
import { loadBilled, loadBilledEnergy } from './billed';
import { loadExperience } from './load-experience';
import { loadGroups } from './load-groups';
import { BUYER, loadSellerParty, partiesOf, requireParticulars } from './parties';
import { ownTariffsOf } from './supply/own-tariffs';

export interface Seller {
  operatorId: string;
  party: Parties['seller'];
  tariffs: Tariffs;
}

export async function loadSeller(operatorId: string): Promise<Seller> {
  const [party, own] = await Promise.all([loadSellerParty(db, operatorId), ownTariffsOf(db, operatorId)]);
  const [published, levies] = await Promise.all([timelineOf(operatorId), leviesOf(operatorId)]);
  const versions = await db.decisionVersion.findMany({
    where: { id: { in: published.map(({ versionId }) => versionId) } },
    select: { id: true, version: true },
  });
  const timeline = published.map(({ versionId, decision }) => ({
    versionId,
    decision,
    version: versions.find(({ id }) => id === versionId)?.version ?? 1,
  }));
  const stated = published[0]?.ntHistory ?? [];
  const ntHistory = stated.filter(({ from }) => from > EARLIEST_DAY);
  return {
    operatorId,
    party,
    tariffs: { timeline, levies, ntHours: ntHoursOn(stated, EARLIEST_DAY), ntHistory, own, vatPayer: party.vatPayer },
  };
}

/** Each supply is parsed only when asked for, so one that cannot be read spoils no other. */
export async function loadSupplies(
  tx: Tx,
  operatorId: string,
  pointIds: string[],
): Promise<(point: NetworkPoint) => Supply> {
  const { billsFrom } = await tx.operator.findUniqueOrThrow({ where: { id: operatorId }, select: { billsFrom: true } });
  const where = { pointId: { in: pointIds } };
  const [contracts, terms] = [await tx.contract.findMany({ where }), await tx.periodTerms.findMany({ where })];
  const services = await tx.pointService.findMany({ where });
  return ({ id, endedOn }) => ({
    history: toHistory(contracts.filter(({ pointId }) => pointId === id)),
    endedOn,
    services: services.filter(({ pointId }) => pointId === id),
    ...(billsFrom && { billsFrom: `${billsFrom}-01` }),
    terms: new Map(
      terms.filter(({ pointId }) => pointId === id).map((row) => [row.from, billingTermsSchema.parse(row.terms)]),
    ),
  });
}

export async function loadSupply(tx: Tx, point: NetworkPoint): Promise<Supply> {
  return (await loadSupplies(tx, point.operatorId, [point.id]))(point);
}

export interface PlannedPoint {
  pointId: string;
  customerId: string;
  parties: Parties;
  plan: Plan;
}

/** What a run must do for each of these points of the seller's, in the order of their names. */
export async function planPoints(
  tx: Tx,
  seller: Seller,
  pointIds: string[],
  run: DayRange,
  plan = planPoint,
): Promise<PlannedPoint[]> {
  const { operatorId, tariffs } = seller;
  const rows = await tx.networkPoint.findMany({
    where: { id: { in: pointIds }, operatorId },
    include: { customer: { select: BUYER } },
    orderBy: [{ searchText: 'asc' }, { id: 'asc' }],
  });
  const supplyOf = await loadSupplies(tx, operatorId, pointIds);
  const year = yearOf(run.from);
  const billed = await loadBilled(tx, pointIds, yearRange(year));
  const experienceOf = await loadExperience(tx, plan === planPoint ? pointIds : [], run);
  const lastYear = await loadBilledEnergy(tx, isBanded(tariffs.levies, run) ? pointIds : [], yearRange(year - 1));

  // A fault of ours at one point must not hold up the others either.
  const guarded = (point: PlannedPoint, work: () => void): void => {
    try {
      work();
    } catch (err) {
      log.error({ err, pointId: point.pointId }, 'A point could not be billed');
      point.plan.blocked.push({ ...run, reasons: [msg('billing.blocked.fault')] });
    }
  };
  // Most points need the run's own days. Those that look further back are loaded apart, to keep the rest light.
  const byFirstDay = new Map<Day, [PlannedPoint, Supply][]>();
  const planned = rows.map((row) => {
    const { id: pointId, customerId } = row;
    const parties = partiesOf(seller.party, row);
    const point: PlannedPoint = { pointId, customerId, parties, plan: { issues: [], blocked: [], unchanged: [] } };
    guarded(point, () => {
      const supply = supplyOf(row);
      const needed = periodsDue(supply, run).map((period) =>
        firstDayNeeded({ supply, tariffs, lastYearKwh: lastYear.get(pointId) }, period),
      );
      const from = needed.reduce((first, day) => (day < first ? day : first), run.from);
      byFirstDay.set(from, [...(byFirstDay.get(from) ?? []), [point, supply]]);
    });
    return point;
  });

  for (const [from, points] of byFirstDay) {
    const ids = points.map(([{ pointId }]) => pointId);
    const readingsOf = await loadReadingsWithPast(tx, ids, { from, to: run.to });
    const grouped = points.filter(([, { history }]) => history.some(({ point }) => point.tractionGroup));
    const groupOf = await loadGroups(
      tx,
      grouped.map(([point]) => point),
      { from, to: run.to },
    );
    for (const [point, supply] of points) {
      const before = [...(billed.get(point.pointId)?.values() ?? [])];
      guarded(point, () => {
        const [readings, lastYearKwh] = [readingsOf(point.pointId), lastYear.get(point.pointId)];
        point.plan = plan(
          { supply, readings, tariffs, lastYearKwh, groupOf: groupOf(point), experience: experienceOf(point.pointId) },
          before,
          run,
        );
        // A bill is stale or not whatever its correction would lack.
        if (plan === planPoint) point.plan = requireParticulars(point.plan, point.parties);
      });
      // The worker shares its process with the web server.
      await new Promise(setImmediate);
    }
  }
  return planned;
}
