import type { DayRange } from '@/lib/core/calendar';
import { openFlags, type DraftDecision, type Marks } from '@/lib/tariff/draft';
import { findGaps, placeDecisions, type Placement } from '@/lib/tariff/succession';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { loadTimeline } from './timeline';
import type { Staff } from '../platform/identity/actor';

export interface ListedDraft {
  id: string;
  number: string;
  awaitingApproval: boolean;
  isCorrection: boolean;
  validFrom?: string;
  toConfirm: number;
  editedBy: string;
  updatedAt: Date;
}

export interface ListedDecision extends Placement {
  versionId: string;
  cancelled: boolean;
  deliveryUnknown: boolean;
  hasText: boolean;
  hasProposal: boolean;
}

export async function listDecisions(
  actor: Staff,
): Promise<{ drafts: ListedDraft[]; decisions: ListedDecision[]; gaps: DayRange[] }> {
  const timeline = await loadTimeline(db, actor.operatorId);
  const placements = placeDecisions(timeline);
  const drafts = await db.decisionVersion.findMany({
    where: { ...visible.decisions(actor), status: { not: 'published' } },
    orderBy: { updatedAt: 'desc' },
    include: { editedBy: { select: { name: true } } },
  });
  return {
    drafts: drafts.map(({ id, number, status, document, marks, editedBy, updatedAt }) => ({
      id,
      number,
      awaitingApproval: status === 'awaitingApproval',
      isCorrection: timeline.some((entry) => entry.number === number),
      validFrom: (document as DraftDecision).validFrom,
      toConfirm: openFlags(marks as Marks).length,
      editedBy: editedBy?.name ?? '',
      updatedAt,
    })),
    decisions: timeline.map(({ number, publication, fromDelivery, deliveredOn, cancelledFrom }, index) => ({
      ...placements[index],
      number,
      versionId: publication.versionId,
      cancelled: Boolean(cancelledFrom),
      deliveryUnknown: Boolean(fromDelivery && !deliveredOn),
      hasText: Boolean(publication.sourceId),
      hasProposal: publication.proposal !== null,
    })),
    gaps: findGaps(placements),
  };
}
