import type { Publication } from '@/generated/prisma/client';
import { Refusal } from '@/lib/core/refusal';
import type { Decision } from '@/lib/tariff/decision';
import type { DraftDecision } from '@/lib/tariff/draft';
import { findOverlaps, placeDecisions, type Tenure } from '@/lib/tariff/succession';
import type { Tx } from '../platform/db';
import { publishedDocument } from './published';

export type TimelineEntry = Tenure & { publication: Publication; decision: Decision };

/** All of an operator's published decisions, oldest first, those in force on no day included. */
export async function loadTimeline(tx: Tx, operatorId: string): Promise<TimelineEntry[]> {
  const publications = await tx.publication.findMany({
    where: { operatorId },
    orderBy: [{ from: 'asc' }, { number: 'asc' }],
  });
  return Promise.all(
    publications.map(async (publication) => {
      const decision = await publishedDocument(publication.versionId);
      const { deliveredOn, cancelledFrom } = publication;
      return { ...decision, deliveredOn, cancelledFrom, publication, decision };
    }),
  );
}

/** The last decision in force before `draft` begins. */
export function predecessorOf(
  timeline: TimelineEntry[],
  { number, validFrom }: DraftDecision,
): TimelineEntry | undefined {
  return timeline.findLast(
    ({ publication }) =>
      !publication.withdrawnAt && publication.number !== number && (!validFrom || publication.from <= validFrom),
  );
}

/** Writes the days in force that follow from `tenures`. The database checks them once more, at commit. */
export async function saveTimeline(tx: Tx, tenures: Tenure[], field?: string): Promise<void> {
  const placements = placeDecisions(tenures);
  const overlaps = findOverlaps(placements);
  if (overlaps.length > 0)
    throw new Refusal(
      overlaps.map((message) => ({ field, message })),
      409,
    );
  for (const { number, days } of placements)
    if (days) await tx.publication.update({ where: { number }, data: { ...days, withdrawnAt: null } });
    else await tx.publication.updateMany({ where: { number, withdrawnAt: null }, data: { withdrawnAt: new Date() } });
}
