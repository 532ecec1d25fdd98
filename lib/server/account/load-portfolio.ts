import { createHash } from 'node:crypto';
import { alertsOf, type PointAlert } from '@/lib/analytics/alerts';
import { decisionOn } from '@/lib/analytics/decision-on';
import { monthOf } from '@/lib/core/calendar';
import { contractOn, type Contract } from '@/lib/points/contracts';
import { buildId } from '../platform/build-id';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { decisionsOf } from '../points/analyse-point';
import { toHistory } from '../points/contracts';
import { timelineOf, type Published } from '../decisions/published';
import { today } from '../platform/today';
import { withRequests } from './check-request';
import { chooseReadings } from './choose-readings';
import { governingHistory, WITH_CONTRACTS, type Member } from './load-point';
import { toOwnPrices, withOwn } from './own-timeline';
import { summarisePoint, type Summary } from './summarise-point';

export type LinkState = 'linked' | 'claimed' | 'private';

export interface PortfolioPoint extends Summary {
  id: string;
  name: string;
  address: string | null;
  eic: string | null;
  operator: string;
  hasOwnPrices: boolean;
  link: LinkState;
  /** Today's. */
  contract?: Contract;
  alerts: PointAlert[];
  /** Not priced yet: ask again. */
  pending: boolean;
}

/** How long one page may spend pricing points whose kept figures are out of date. */
const PRICING_MS = 700;

/** A point may be deleted while it is being priced, so the row is written only where it still exists. */
async function keep(pointId: string, key: string, summary: Summary): Promise<void> {
  await db.$executeRaw`
    INSERT INTO "PointSummary" ("pointId", "key", "figures")
    SELECT "id", ${key}, ${JSON.stringify(summary)}::jsonb FROM "PrivatePoint" WHERE "id" = ${pointId} FOR KEY SHARE
    ON CONFLICT ("pointId") DO UPDATE SET "key" = excluded."key", "figures" = excluded."figures"`;
}

/**
 * Every point by name, or just the one of `only`, with its latest year's figures. Only points whose inputs have
 * changed are priced again.
 */
export async function loadPortfolio(
  actor: Member,
  pricingMs: number = PRICING_MS,
  only?: string,
): Promise<PortfolioPoint[]> {
  const rows = await db.privatePoint.findMany({
    where: { ...visible.privatePoints(actor), ...(only && { id: only }) },
    include: {
      ...WITH_CONTRACTS,
      networkPoint: { include: WITH_CONTRACTS },
      operator: { select: { name: true } },
      claims: { where: { status: 'pending' }, select: { id: true } },
      changeRequests: { where: { status: 'pending' }, orderBy: { effectiveOn: 'asc' } },
      summary: true,
    },
  });
  const day = today();
  const timelines = new Map<string, Published[]>();
  for (const { operatorId } of rows)
    if (operatorId && !timelines.has(operatorId)) timelines.set(operatorId, await timelineOf(operatorId));

  const points: PortfolioPoint[] = [];
  const byName = new Intl.Collator('sk', { numeric: true }).compare;
  let spentMs = 0;
  for (const row of rows.sort((a, b) => byName(a.name, b.name))) {
    const { id, name, address, eic, point, networkPoint: network } = row;
    const ownPrices = toOwnPrices(row.ownPrices);
    const timeline = withOwn(timelines.get(row.operatorId ?? '') ?? [], ownPrices);
    const decisions = decisionsOf(timeline);
    const operators = network ? toHistory(network.point.contracts) : undefined;
    const own = toHistory(point.contracts);
    const history = governingHistory(own, operators);
    const contract = contractOn(history, day) ?? history[0];
    const expected = withRequests(operators ?? own, row.changeRequests);
    const inputs = [
      [buildId(), monthOf(day), contract?.from, decisionOn(decisions, day)?.number],
      [point.changedAt, network?.id, network?.point.changedAt, row.changeRequests.map((request) => request.id)],
      timeline.map(({ versionId, decision, ntHistory }) => [
        versionId,
        decision.validFrom,
        decision.validTo,
        ntHistory,
      ]),
    ];
    const key = createHash('sha256').update(JSON.stringify(inputs)).digest('base64url');
    let summary = row.summary?.key === key ? (row.summary.figures as Summary) : undefined;
    // A step whose last day to ask has passed is planned anew.
    if (summary?.plan?.steps.some(({ askBy }) => askBy < day)) summary = undefined;
    if (!summary && spentMs <= pricingMs) {
      const started = performance.now();
      summary = await summarisePoint({ history, timeline }, expected, await chooseReadings(id, network?.id), day);
      await keep(id, key, summary);
      spentMs += performance.now() - started;
    }
    points.push({
      ...{ id, name, address, eic, contract, ...summary },
      operator: row.operator?.name ?? ownPrices.at(-1)?.operator?.name ?? '',
      hasOwnPrices: ownPrices.length > 0,
      link: network ? 'linked' : row.claims.length > 0 ? 'claimed' : 'private',
      // Supply that has ended needs no more readings and no changes.
      alerts:
        summary && !(network?.endedOn && network.endedOn < day)
          ? alertsOf(summary.figures, decisions, operators ?? own, day, summary.plan)
          : [],
      pending: !summary,
    });
  }
  return points;
}
