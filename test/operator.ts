import type { ContractChange } from '@/lib/points/contracts';
import { db, toJson } from '@/lib/server/platform/db';
import { makeMember, makeNetworkPoint, makePrivatePoint, type World } from './factories';

interface Filing {
  on?: string;
  change?: ContractChange;
  filedAt?: string;
}

/** A waiting request for the world's linked point, filed in good time unless `filedAt` says otherwise. */
export async function makeRequest(
  world: Pick<World, 'operatorId' | 'organisationId' | 'privatePointId'> & { networkPointId: string | null },
  { on = '2026-03-01', change = { breaker: '3x20' }, filedAt = '2026-01-10T10:00:00Z' }: Filing = {},
): Promise<string> {
  const { operatorId, organisationId, privatePointId, networkPointId } = world;
  const filing = { effectiveOn: on, change: toJson(change), createdAt: new Date(filedAt) };
  const data = { operatorId, organisationId, privatePointId, networkPointId, ...filing };
  return (await db.changeRequest.create({ data })).id;
}

/** A new account's waiting claim to a new point of the operator, or to `eic`. */
export async function makeClaim({ operatorId }: Pick<World, 'operatorId'>, eic?: string) {
  const point = await makeNetworkPoint(operatorId);
  const member = await makeMember();
  const claimed = { operatorId, organisationId: member.organisationId, eic: eic ?? point.eic };
  const privatePointId = await makePrivatePoint(member.organisationId, operatorId, claimed);
  const data = { ...claimed, privatePointId, note: 'Bill 2025000017', filedById: member.userId };
  return { ...point, ...claimed, id: (await db.claim.create({ data })).id, privatePointId, member };
}

export function fileForm(text: string | Uint8Array<ArrayBuffer>, name = 'file.csv', fields = {}): FormData {
  const form = new FormData();
  form.set('file', new File([text], name));
  for (const [key, value] of Object.entries(fields))
    form.set(key, typeof value === 'string' ? value : JSON.stringify(value));
  return form;
}
