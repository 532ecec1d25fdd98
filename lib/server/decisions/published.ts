import type { DayRange } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import type { Prisma } from '@/generated/prisma/client';
import { msg } from '@/lib/i18n/message';
import type { NtHours } from '@/lib/core/time-window';
import { ntHoursOn, type NtHistory } from '@/lib/points/nt-history';
import { decisionFields, type Decision } from '@/lib/tariff/decision';
import { byCurrency } from '@/lib/tariff/succession';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import { db } from '../platform/db';
import { today } from '../platform/today';
import { NT_HISTORY, toNtHistory } from './nt-history';

export interface Published {
  versionId: string;
  operatorId: string;
  /** Its validity is the days that it is in force. */
  decision: Decision;
  /** The operator's own as of today, where it has stated them. */
  ntHours: NtHours | undefined;
  ntHistory?: NtHistory;
  /** Only in the timeline of a customer's own point: the prices that `decision` stands for, which are not published. */
  own?: OwnPrices;
}

/** Published versions never change, so they are kept. Which of them are in force is asked every time. */
const documents = new Map<string, Decision>();

export async function publishedDocument(versionId: string): Promise<Decision> {
  const known = documents.get(versionId);
  if (known) return known;
  const { document } = await db.decisionVersion.findFirstOrThrow({
    where: { id: versionId, status: 'published' },
    select: { document: true },
  });
  const decision = decisionFields.parse(document);
  documents.set(versionId, decision);
  return decision;
}

async function findAll(where: Prisma.PublicationWhereInput, order: Prisma.SortOrder): Promise<Published[]> {
  const publications = await db.publication.findMany({
    where: { ...where, withdrawnAt: null },
    orderBy: [{ from: order }, { number: 'asc' }],
    include: { operator: NT_HISTORY },
  });
  return Promise.all(
    publications.map(async ({ versionId, operatorId, from, to, deliveredOn, operator }) => {
      const { fromDelivery, ...document } = await publishedDocument(versionId);
      const ntHistory = toNtHistory(operator);
      const deliveryUnknown = fromDelivery && !deliveredOn;
      return {
        versionId,
        operatorId,
        decision: { ...document, ...(deliveryUnknown && { fromDelivery }), validFrom: from, validTo: to },
        ntHours: ntHoursOn(ntHistory, today()),
        ntHistory,
      };
    }),
  );
}

/** Every operator's: those in force first, then those to come, then those that have ended, the latest first. */
export async function listPublished(): Promise<Published[]> {
  const day = today();
  return (await findAll({}, 'desc')).sort((a, b) => byCurrency(day)(a.decision, b.decision));
}

export async function findPublished(number: string): Promise<Published | undefined> {
  // PostgreSQL refuses a NUL even in a comparison.
  return number.includes('\0') ? undefined : (await findAll({ number }, 'asc'))[0];
}

export async function requirePublished(number: string, field = 'decision'): Promise<Published> {
  return (await findPublished(number)) ?? refuse(msg('server.unknownDecision', { number }), field);
}

/** One operator's, oldest first; with `days`, only those in force on any of them. */
export function timelineOf(operatorId: string, days?: DayRange): Promise<Published[]> {
  return findAll({ operatorId, ...(days && { from: { lte: days.to }, to: { gte: days.from } }) }, 'asc');
}
