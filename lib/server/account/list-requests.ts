import type { ChangeRequest, Claim, Prisma } from '@/generated/prisma/client';
import { contractChangeSchema, type ContractChange } from '@/lib/points/contracts';
import { found, visible } from '../platform/access';
import { db } from '../platform/db';
import { paged, type Page } from '../platform/paging';
import { OPERATOR_NAME, toOperatorName, type Member, type OperatorName } from './load-point';

export type Status = ChangeRequest['status'];

interface Filing extends Pick<Claim, 'id' | 'status' | 'note' | 'answer' | 'createdAt' | 'decidedAt'> {
  operator: OperatorName;
  /** Absent once the customer has deleted it. */
  point?: { id: string; name: string; eic: string | null };
}

export interface RequestView extends Filing, Pick<ChangeRequest, 'effectiveOn'> {
  change: ContractChange;
  /** The operator cannot decide it until it has linked the point. */
  awaitsLink: boolean;
  filedBy?: string;
}

export interface ClaimView extends Filing {
  eic: string;
}

const PARTIES = {
  operator: OPERATOR_NAME,
  privatePoint: { select: { id: true, name: true, eic: true } },
  filedBy: { select: { name: true } },
} as const;

// The enum's order puts those that are waiting first.
const ORDER = [{ status: 'asc' }, { createdAt: 'desc' }] as const;
const LISTED_CLAIMS = 100;

type RequestRow = Prisma.ChangeRequestGetPayload<{ include: typeof PARTIES }>;

function toFiling(row: RequestRow | Prisma.ClaimGetPayload<{ include: typeof PARTIES }>): Filing {
  const { id, status, note, answer, createdAt, decidedAt, operator, privatePoint } = row;
  return {
    id,
    status,
    note,
    answer,
    createdAt,
    decidedAt,
    operator: toOperatorName(operator),
    point: privatePoint ?? undefined,
  };
}

function toRequestView(row: RequestRow): RequestView {
  return {
    ...toFiling(row),
    effectiveOn: row.effectiveOn,
    change: contractChangeSchema.parse(row.change),
    awaitsLink: row.status === 'pending' && !row.networkPointId,
    filedBy: row.filedBy?.name,
  };
}

export function listRequests(
  actor: Member,
  page?: string,
  filter: { privatePointId?: string; status?: Status } = {},
): Promise<Page<RequestView>> {
  const where = { ...filter, ...visible.changeRequests(actor) };
  return paged(page, async (window) =>
    (await db.changeRequest.findMany({ where, include: PARTIES, orderBy: [...ORDER], ...window })).map(toRequestView),
  );
}

export async function loadRequest(actor: Member, id: string): Promise<RequestView> {
  const where = { id, ...visible.changeRequests(actor) };
  return toRequestView(found(await db.changeRequest.findFirst({ where, include: PARTIES })));
}

export async function listClaims(actor: Member): Promise<ClaimView[]> {
  const where = visible.claims(actor);
  const rows = await db.claim.findMany({ where, include: PARTIES, orderBy: [...ORDER], take: LISTED_CLAIMS });
  return rows.map((row) => ({ ...toFiling(row), eic: row.eic }));
}
