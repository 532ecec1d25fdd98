import type { Day } from '@/lib/core/calendar';
import type { Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import type { Draft } from '@/lib/tariff/draft';
import { placeDecisions, type Placement } from '@/lib/tariff/succession';
import { found, visible } from '../platform/access';
import { db } from '../platform/db';
import { publishedDocument } from './published';
import { describeChange, proposalSchema, type DaysChange } from './change-days';
import { examineDraft, type Report } from './check-draft';
import { loadTimeline, predecessorOf, type TimelineEntry } from './timeline';
import type { Staff } from '../platform/identity/actor';
import { loadVersion, type Version } from './versions';

export interface PublishedVersion {
  id: string;
  number: string;
  version: number | null;
  note: string | null;
  publishedAt: Date | null;
  publishedBy: { name: string } | null;
  submittedBy: { name: string } | null;
}

interface Opened {
  id: string;
  revision: number;
  /** The operator's published versions, newest first. */
  published: PublishedVersion[];
  /** The one that it is first compared with: the version that it corrects, else the decision before it. */
  against?: string;
  requireApproval: boolean;
}

export interface OpenedDraft extends Opened {
  kind: 'draft';
  draft: Draft;
  report: Report;
  source?: { fileName: string; text: string };
  /** Set while it waits for approval. */
  submittedBy?: string;
  submittedByMe: boolean;
  note: string | null;
}

export interface OpenedDecision extends Opened {
  kind: 'published';
  decision: Decision;
  /** Its latest version, which is the one in force. */
  currentId: string;
  placement: Placement;
  deliveredOn: Day | null;
  cancelledFrom: Day | null;
  proposal?: { change: DaysChange; what: Message; mine: boolean };
  sourceName?: string;
}

async function openDraft(actor: Staff, version: Version): Promise<Omit<OpenedDraft, keyof Opened>> {
  const { decision, marks, source, submittedBy, note } = version;
  return {
    kind: 'draft',
    draft: { decision, marks },
    report: (await examineDraft(db, version)).report,
    source: source ? { fileName: source.fileName, text: source.text } : undefined,
    submittedBy: submittedBy?.name,
    submittedByMe: version.submittedById === actor.userId,
    note,
  };
}

async function openDecision(
  actor: Staff,
  { id, number }: Version,
  timeline: TimelineEntry[],
): Promise<Omit<OpenedDecision, keyof Opened>> {
  const { publication } = found(timeline.find((entry) => entry.number === number));
  const { versionId, deliveredOn, cancelledFrom, sourceId } = publication;
  const proposal = proposalSchema.safeParse(publication.proposal).data;
  const source = sourceId
    ? await db.decisionSource.findUnique({ where: { id: sourceId }, select: { fileName: true } })
    : null;
  return {
    kind: 'published',
    decision: await publishedDocument(id),
    currentId: versionId,
    placement: found(placeDecisions(timeline).find((placement) => placement.number === number)),
    deliveredOn,
    cancelledFrom,
    proposal: proposal && {
      change: { field: proposal.field, day: proposal.day },
      what: describeChange(number, proposal),
      mine: proposal.byId === actor.userId,
    },
    sourceName: source?.fileName,
  };
}

export async function openVersion(actor: Staff, id: string): Promise<OpenedDraft | OpenedDecision> {
  const version = await loadVersion(db, actor, id);
  const timeline = await loadTimeline(db, actor.operatorId);
  const name = { select: { name: true } };
  const published = await db.decisionVersion.findMany({
    where: { ...visible.decisions(actor), status: 'published' },
    orderBy: { publishedAt: 'desc' },
    select: {
      id: true,
      number: true,
      version: true,
      note: true,
      publishedAt: true,
      publishedBy: name,
      submittedBy: name,
    },
  });
  const corrected = published.find(
    (other) => other.number === version.number && (other.version ?? 0) < (version.version ?? Infinity),
  );
  return {
    id,
    revision: version.revision,
    published,
    against: corrected?.id ?? predecessorOf(timeline, version.decision)?.publication.versionId,
    requireApproval: version.operator.requireApproval,
    ...(version.status === 'published'
      ? await openDecision(actor, version, timeline)
      : await openDraft(actor, version)),
  };
}
