import type { Contract } from '@/lib/points/contracts';
import { db } from '@/lib/server/platform/db';
import { createPoint } from '@/lib/server/points/point';
import { makeMember, makePrivatePoint, SHOP_CONTRACT, type World } from './factories';
import { BUYER } from './particulars';

/** A register meter that is billed monthly. */
export const REGISTER_CONTRACT: Contract = {
  ...SHOP_CONTRACT,
  point: { voltage: 'NN', metering: 'C', billing: 'month', breaker: '3x25' },
};

export async function makeCustomer(operatorId: string, name: string): Promise<string> {
  return (await db.customer.create({ data: { operatorId, name, ...BUYER } })).id;
}

/** A new account that is linked to this tenancy. */
export async function linkTenant({ operatorId, eic }: Pick<World, 'operatorId' | 'eic'>, networkPointId: string) {
  const customer = await makeMember();
  const privatePointId = await makePrivatePoint(customer.organisationId, operatorId, { eic, networkPointId });
  return { customer, privatePointId, networkPointId };
}

/** Gives the world's point a linked tenant before 2025 and one after 2035. */
export async function makeFormerAndNext(world: World) {
  const { operatorId, eic, networkPointId: id } = world;
  const tenancy = async (from: string) => ({
    id: await createPoint(db, [{ ...SHOP_CONTRACT, from }]),
    ...{
      operatorId,
      name: 'Another tenancy',
      address: 'Testovacia 2',
      customerId: await makeCustomer(operatorId, 'Another tenant'),
    },
  });
  const { id: placeId } = await db.networkPoint.create({
    data: { ...(await tenancy('2024-01-01')), endedOn: '2024-12-31' },
  });
  await db.networkPoint.update({ where: { id }, data: { placeId, since: '2025-01-01', endedOn: '2035-12-31' } });
  await db.networkPoint.update({ where: { id: placeId }, data: { eic } });
  const next = await db.networkPoint.create({
    data: { ...(await tenancy('2036-01-01')), eic, placeId, since: '2036-01-01' },
  });
  return { former: (await linkTenant(world, placeId)).customer, next: (await linkTenant(world, next.id)).customer };
}
