import { db } from '@/lib/server/platform/db';
import { replaceMeter } from '@/lib/server/operator/meters';
import { addMeterReading } from '@/lib/server/points/meter-readings';
import { saveContract } from '@/lib/server/points/contracts';
import { makeNetworkPoint, newEic, SHOP_CONTRACT, type World } from '../../factories';
import { meterDay } from '../../meter-day';
import { fileForm, makeClaim, makeRequest } from '../../operator';
import type { Row, Rows } from '../row';

const AREA = 'app/operator';
const names = (input: (world: World) => unknown): Row => ({ roles: ['staff'], names: input });
const own = (input: (world: World) => unknown): Row => ({ roles: ['staff'], own: input });

const party = { name: 'Name', address: 'Address' };
const levy = {
  kind: 'vat',
  from: '2025-01-01',
  to: '2025-12-31',
  bands: [{ value: '23' }],
  source: 'x',
  secondary: false,
};
const reading = { day: '2025-01-31', vtKwh: '100' };
const meter = { number: '1', multiplier: '1', registers: 1, digits: null } as const;
const replacement = (w: World) => ({
  id: w.networkPointId,
  day: reading.day,
  last: { vtKwh: '100' },
  meter,
  first: { vtKwh: '0' },
});
const point = (w: World) => ({ params: { id: w.networkPointId } });
const vatOf = async ({ operatorId }: World) =>
  (await db.levy.findFirstOrThrow({ where: { operatorId, kind: 'vat' }, orderBy: { from: 'desc' } })).id;

export const rows: Rows = {
  [`${AREA}/levies/actions.ts#saveLevyAction`]: names(async (w) => ({ id: await vatOf(w), levy })),
  [`${AREA}/levies/actions.ts#removeLevyAction`]: names(async (w) => ({ id: await vatOf(w) })),
  [`${AREA}/settings/actions.ts#saveDetailsAction`]: own(() => party),
  [`${AREA}/settings/actions.ts#saveNtHoursAction`]: own(() => ({ ntHours: { 8: [{ from: '22:00', to: '06:00' }] } })),

  [`${AREA}/customers/[id]/page.tsx`]: names((w) => ({ params: { id: w.customerId } })),
  [`${AREA}/customers/actions.ts#saveCustomerAction`]: names((w) => ({ id: w.customerId, ...party })),
  [`${AREA}/customers/actions.ts#inviteCustomerAction`]: names((w) => ({
    customerId: w.customerId,
    email: 'a@example.com',
  })),
  [`${AREA}/customers/actions.ts#deleteCustomerAction`]: names(({ operatorId }) =>
    db.customer.create({ data: { operatorId, ...party }, select: { id: true } }),
  ),

  [`${AREA}/points/[id]/page.tsx`]: names(point),
  [`${AREA}/points/[id]/readings/page.tsx`]: names(point),
  [`${AREA}/points/[id]/analytics/page.tsx`]: names(point),
  [`${AREA}/points/actions.ts#addPointAction`]: names((w) => ({
    customerId: w.customerId,
    eic: newEic(),
    ...party,
    ...SHOP_CONTRACT,
  })),
  [`${AREA}/points/actions.ts#editPointAction`]: names((w) => ({ id: w.networkPointId, eic: w.eic, ...party })),
  [`${AREA}/points/actions.ts#deletePointAction`]: names(async (w) => ({
    id: (await makeNetworkPoint(w.operatorId)).networkPointId,
  })),
  [`${AREA}/points/actions.ts#endLinkAction`]: names((w) => ({ id: w.networkPointId })),
  [`${AREA}/points/actions.ts#recordContractAction`]: names((w) => ({
    id: w.networkPointId,
    ...SHOP_CONTRACT,
    from: '2026-01-01',
  })),
  [`${AREA}/points/actions.ts#strikeContractAction`]: names(async ({ networkPointId: id }) => {
    await saveContract(db, id, { ...SHOP_CONTRACT, from: '2027-01-01' });
    return { id, from: '2027-01-01' };
  }),
  [`${AREA}/points/actions.ts#undoUploadAction`]: names(async ({ networkPointId: id }) => {
    const rank = await db.upload.count();
    const upload = await db.upload.create({
      data: { pointId: id, rank, name: 'x', from: reading.day, to: reading.day },
    });
    return { id, uploadId: upload.id };
  }),
  [`${AREA}/points/actions.ts#addReadingAction`]: names((w) => ({ id: w.networkPointId, ...reading })),
  [`${AREA}/points/actions.ts#removeReadingAction`]: names(async (w) => {
    const { networkPointId: id } = await makeNetworkPoint(w.operatorId);
    await addMeterReading(db, id, reading);
    return { id, day: reading.day };
  }),

  [`${AREA}/points/actions.ts#setReadingAction`]: names((w) => ({ id: w.networkPointId, ...reading })),
  [`${AREA}/points/actions.ts#saveMeterAction`]: names((w) => ({ id: w.networkPointId, meter })),
  [`${AREA}/points/actions.ts#replaceMeterAction`]: names(replacement),
  [`${AREA}/points/actions.ts#removeMeterAction`]: names(async (w) => {
    await replaceMeter(w.staff, replacement(w));
    return { id: w.networkPointId, from: '2025-02-01' };
  }),
  [`${AREA}/points/[id]/handover/page.tsx`]: names(point),
  [`${AREA}/points/actions.ts#handOverAction`]: names((w) => ({
    id: w.networkPointId,
    lastDay: reading.day,
    next: { customerId: w.customerId, name: 'Name', from: '2025-02-01' },
  })),
  [`${AREA}/settings/actions.ts#saveBillsFromAction`]: own(() => ({ month: '2025-06' })),
  [`${AREA}/settings/actions.ts#removeNtHoursAction`]: names(async ({ operatorId }) => {
    await db.ntSchedule.create({ data: { operatorId, from: '2025-06-01', hours: {} } });
    return { month: '2025-06' };
  }),
  [`${AREA}/inbox/actions.ts#decideReadingAction`]: names(async ({ networkPointId: pointId }) => ({
    id: (await db.sentReading.create({ data: { pointId, ...reading } })).id,
    status: 'approved',
  })),
  'app/account/points/actions.ts#sendReadingAction': {
    roles: ['customer'],
    names: (w) => ({ id: w.privatePointId, ...reading }),
  },
  'app/admin/actions.ts#workForAction': { roles: ['admin'], names: ({ operatorId }) => ({ operatorId }) },
  'app/api/network/round/route.ts#GET': own(() => ({})),
  'app/api/network/round/route.ts#POST': own((w) => ({
    sent: w.networkPointId,
    body: fileForm(`Reading day;New state;Point code (do not change)\n31.1.2025;100;${w.networkPointId}`),
  })),

  [`${AREA}/inbox/claims/[id]/page.tsx`]: names(async (w) => ({ params: { id: (await makeClaim(w)).id } })),
  [`${AREA}/inbox/requests/[id]/page.tsx`]: names(async (w) => ({ params: { id: await makeRequest(w) } })),
  [`${AREA}/inbox/actions.ts#decideClaimAction`]: names(async (w) => ({
    id: (await makeClaim(w)).id,
    status: 'approved',
  })),
  [`${AREA}/inbox/actions.ts#decideRequestAction`]: names(async (w) => ({
    id: await makeRequest(w),
    status: 'rejected',
    answer: 'No',
  })),

  'app/api/network/import/template/route.ts#GET': own(() => ({})),
  // Both answers repeat the EIC of the caller's own file. `sent` tells the test so, as it cannot look into a form.
  'app/api/network/import/route.ts#POST': own((w) => ({
    sent: w.eic,
    body: fileForm(`Customer;Address;EIC;From;Rate;Metering;Breaker\nA;B;${w.eic};1.1.2025;C2-X3;A;3x25`),
  })),
  'app/api/network/readings/route.ts#POST': own((w) => ({ sent: w.eic, body: fileForm(meterDay({ [w.eic]: 2 })) })),
  'app/api/network/points/[id]/readings/route.ts#POST': names((w) => ({
    ...point(w),
    body: fileForm(meterDay({ [w.eic]: 2 })),
  })),
};
