import { randomUUID } from 'node:crypto';
import { saveOwnPrices } from '@/lib/server/billing/supply/own-tariffs';
import { setService } from '@/lib/server/billing/supply/point-services';
import { db } from '@/lib/server/platform/db';
import { makeBill } from '../../bills';
import { makeNetworkPoint, type World } from '../../factories';
import { BUYER } from '../../particulars';
import type { Rows } from '../row';

const bill = async (world: World) => ({ params: { id: (await makeBill(world)).billId } });
const run = async (world: World) => ({ params: { id: (await makeBill(world)).runId } });
const ofRun = async (world: World) => ({ query: { run: (await makeBill(world)).runId } });
const PRICES = { from: '2025-01-01', charges: [{ name: 'Meter', per: 'month' as const, price: '1' }], excise: false };
const tariff = async ({ staff }: World) => saveOwnPrices(staff, { ...PRICES, name: randomUUID() });
const SERVICE = { from: '2030-01-01', imbalance: true, tariffId: null };

async function changeCustomer({ customerId: id }: World, data: object): Promise<string> {
  return (await db.customer.update({ where: { id }, data })).address;
}

/** A new bill, whose customer has since got an address and another name. */
async function overtakenBill(world: World) {
  const point = { ...world, ...(await makeNetworkPoint(world.operatorId)) };
  const { billId } = await makeBill(point);
  await changeCustomer(point, { name: 'Renamed', email: 'buyer@example.com' });
  return { id: billId };
}

export const rows: Rows = {
  'app/operator/runs/delivery/page.tsx': { roles: ['staff'], names: ofRun },
  'app/operator/runs/supply/page.tsx': { roles: ['staff'], own: (w) => ({ query: { point: w.networkPointId } }) },
  'app/operator/runs/addresses/page.tsx': { roles: ['staff'], own: () => ({}) },
  'app/api/bills/[id]/ubl/route.ts#GET': { roles: ['customer', 'staff', 'support'], names: bill },
  'app/api/bills/zip/route.ts#GET': { roles: ['staff'], names: ofRun },
  'app/api/bills/print/route.ts#GET': { roles: ['staff'], names: ofRun },
  'app/api/bills/export/route.ts#GET': { roles: ['staff'], names: ofRun },
  'app/operator/bills/actions.ts#sendBillAction': { roles: ['staff'], names: overtakenBill },
  'app/operator/bills/actions.ts#correctParticularsAction': { roles: ['staff'], names: overtakenBill },
  'app/operator/bills/actions.ts#sendUnsentAction': { roles: ['staff'], names: async (w) => (await ofRun(w)).query },
  'app/operator/bills/actions.ts#confirmAddressesAction': {
    roles: ['staff'],
    names: async (w) => ({ customers: [{ id: w.customerId, address: await changeCustomer(w, BUYER) }] }),
  },
  'app/operator/runs/supply/actions.ts#saveOwnPricesAction': {
    roles: ['staff'],
    names: async (w) => ({ ...(await tariff(w)), ...PRICES, name: randomUUID(), replaces: PRICES.from }),
  },
  'app/operator/runs/supply/actions.ts#removeOwnPricesAction': {
    roles: ['staff'],
    names: async (w) => ({ ...(await tariff(w)), from: PRICES.from }),
  },
  'app/operator/runs/supply/actions.ts#setServiceAction': {
    roles: ['staff'],
    names: (w) => ({ ...SERVICE, pointIds: [w.networkPointId] }),
  },
  'app/operator/runs/supply/actions.ts#removeServiceAction': {
    roles: ['staff'],
    names: async ({ staff, networkPointId: pointId }) => {
      await setService(staff, { ...SERVICE, pointIds: [pointId] });
      return { pointId, from: SERVICE.from };
    },
  },
  'app/account/bills/[id]/page.tsx': { roles: ['customer'], names: bill },
  'app/api/bills/[id]/pdf/route.ts#GET': { roles: ['customer', 'staff', 'support'], names: bill },
  'app/api/runs/[id]/export/route.ts#GET': { roles: ['staff'], names: run },
  'app/operator/bills/[id]/page.tsx': { roles: ['staff'], names: bill },
  'app/operator/runs/[id]/page.tsx': { roles: ['staff'], names: run },
  'app/operator/runs/points/[id]/page.tsx': { roles: ['staff'], names: (w) => ({ params: { id: w.networkPointId } }) },
  'app/operator/runs/actions.ts#startRunAction': {
    roles: ['staff'],
    names: (w) => ({ period: '2025-03', pointId: w.networkPointId }),
  },
  'app/operator/runs/actions.ts#confirmUsageAction': {
    roles: ['staff'],
    names: (w) => ({ pointId: w.networkPointId, from: '2025-03-01', to: '2025-03-31', kwh: '0' }),
  },
  'app/operator/runs/actions.ts#saveTermsAction': {
    roles: ['staff'],
    names: (w) => ({ pointId: w.networkPointId, from: '2025-03-01', terms: { regime: 'trial' } }),
  },
};
