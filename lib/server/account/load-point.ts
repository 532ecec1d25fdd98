import type { Claim, Prisma, PrivatePoint } from '@/generated/prisma/client';
import type { Day } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import { found, visible } from '../platform/access';
import { ACTIVE_STAFF, type Actor } from '../platform/identity/actor';
import { db, type Tx } from '../platform/db';
import { toHistory } from '../points/contracts';
import { lockPoint } from '../points/point';
import type { Published } from '../decisions/published';
import { ownTimelineOf, toOwnPrices } from './own-timeline';

export type Member = Actor<'customer'>;

export interface OperatorName {
  id: string;
  name: string;
  /** It has staff here who could decide a request. */
  answers: boolean;
}

export const OPERATOR_NAME = {
  select: {
    id: true,
    name: true,
    users: { where: ACTIVE_STAFF, select: { id: true }, take: 1 },
  },
} as const;

export function toOperatorName({ users, ...operator }: Prisma.OperatorGetPayload<typeof OPERATOR_NAME>): OperatorName {
  return { ...operator, answers: users.length > 0 };
}

export interface OwnPoint extends Pick<PrivatePoint, 'id' | 'name' | 'address' | 'eic'> {
  /** Absent where it is not listed here. */
  operator?: OperatorName;
  ownPrices: OwnPrices[];
  /** The customer's own record. */
  contracts: Contract[];
  /** The operator's record, which only a link opens. */
  network?: { id: string; name: string; address: string; endedOn: Day | null; contracts: Contract[] };
  /** The latest one. */
  claim?: Pick<Claim, 'id' | 'status' | 'answer' | 'createdAt'>;
  /** What its readings are priced under. */
  history: Contract[];
  timeline: Published[];
}

/** The operator's contracts wherever it has any, and the customer's own for the time before them. */
export function governingHistory(own: Contract[], operators: Contract[] = []): Contract[] {
  const since = operators[0]?.from;
  return since ? [...own.filter(({ from }) => from < since), ...operators] : own;
}

/** Authorises a change to one of the organisation's points, and makes other changes to it wait. */
export async function takePoint(tx: Tx, actor: Member, id: string): Promise<PrivatePoint> {
  const where = { id, ...visible.privatePoints(actor) };
  found(await tx.privatePoint.findFirst({ where, select: { id: true } }));
  await lockPoint(tx, id);
  // Linking does not take that lock, but it does write this row.
  await tx.$executeRaw`SELECT FROM "PrivatePoint" WHERE "id" = ${id} FOR NO KEY UPDATE`;
  return found(await tx.privatePoint.findFirst({ where }));
}

export const WITH_CONTRACTS = { point: { include: { contracts: true } } } as const;

export async function loadPoint(actor: Member, id: string): Promise<OwnPoint> {
  const {
    name,
    address,
    eic,
    operator,
    ownPrices: stored,
    point,
    networkPoint,
    claims,
  } = found(
    await db.privatePoint.findFirst({
      where: { id, ...visible.privatePoints(actor) },
      include: {
        ...WITH_CONTRACTS,
        networkPoint: { include: WITH_CONTRACTS },
        operator: OPERATOR_NAME,
        claims: {
          select: { id: true, status: true, answer: true, createdAt: true },
          orderBy: { createdAt: 'desc' },
          take: 1,
        },
      },
    }),
  );
  const [contracts, ownPrices] = [toHistory(point.contracts), toOwnPrices(stored)];
  const network = networkPoint
    ? {
        ...{ id: networkPoint.id, name: networkPoint.name, address: networkPoint.address },
        endedOn: networkPoint.endedOn,
        contracts: toHistory(networkPoint.point.contracts),
      }
    : undefined;
  return {
    ...{ id, name, address, eic, contracts, network },
    operator: operator ? toOperatorName(operator) : undefined,
    ownPrices,
    claim: claims[0],
    history: governingHistory(contracts, network?.contracts),
    timeline: await ownTimelineOf(operator?.id ?? null, ownPrices),
  };
}

/** The point without its own prices: an operator judges a request by what it has published. */
export async function loadAsOperatorSees(actor: Member, id: string): Promise<OwnPoint> {
  const point = await loadPoint(actor, id);
  if (point.ownPrices.length === 0 || !point.operator) return point;
  return { ...point, ownPrices: [], timeline: await ownTimelineOf(point.operator.id, []) };
}
