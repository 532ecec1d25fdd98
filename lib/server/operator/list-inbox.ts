import type { Prisma, RequestStatus } from '@/generated/prisma/client';
import type { Day } from '@/lib/core/calendar';
import { contractChangeSchema, type ContractChange } from '@/lib/points/contracts';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { paged, type Page } from '../platform/paging';

export interface InboxItem {
  id: string;
  status: RequestStatus;
  awaitsLink?: boolean;
  /** Absent once the customer has deleted the account. */
  organisation: string | undefined;
  eic: string | undefined;
  /** The operator's name for it, where it has such a point. */
  point: string | undefined;
  createdAt: Date;
  request?: { effectiveOn: Day; change: ContractChange };
}

const FILER = { organisation: { select: { name: true } } } as const;

/** Those that wait, in the order in which to decide them; or the others, latest first. */
export async function listInbox(
  actor: Staff,
  waiting: boolean,
  pages: { claims?: string; requests?: string } = {},
): Promise<Record<'claims' | 'requests', Page<InboxItem>>> {
  const status = waiting ? 'pending' : ({ not: 'pending' } as const);
  const latest = [{ decidedAt: 'desc' }, { id: 'asc' }] satisfies Prisma.ClaimOrderByWithRelationInput[];
  const claims = await paged(pages.claims, async (window) => {
    const where = { status, ...visible.claims(actor) } as const;
    const rows = await db.claim.findMany({
      ...window,
      where,
      include: FILER,
      orderBy: waiting ? { id: 'asc' } : latest,
    });
    const points = await db.networkPoint.findMany({
      where: { ...visible.networkPoints(actor), eic: { in: rows.map(({ eic }) => eic) } },
    });
    return rows.map(({ id, status, eic, createdAt, organisation }) => ({
      ...{ id, status, eic, createdAt, organisation: organisation.name },
      point: points.find((point) => point.eic === eic)?.name,
    }));
  });
  const requests = await paged(pages.requests, async (window) => {
    const rows = await db.changeRequest.findMany({
      ...window,
      where: { status, ...visible.changeRequests(actor) },
      include: { ...FILER, networkPoint: true, privatePoint: { select: { eic: true } } },
      orderBy: waiting ? [{ effectiveOn: 'asc' }, { id: 'asc' }] : latest,
    });
    return rows.map(({ id, createdAt, effectiveOn, networkPoint, ...row }): InboxItem => ({
      ...{ id, createdAt, organisation: row.organisation?.name, point: networkPoint?.name },
      status: row.status,
      awaitsLink: waiting && !networkPoint,
      eic: networkPoint?.eic ?? (waiting ? (row.privatePoint?.eic ?? undefined) : undefined),
      request: { effectiveOn, change: contractChangeSchema.parse(row.change) },
    }));
  });
  return { claims, requests };
}
