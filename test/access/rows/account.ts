import { db } from '@/lib/server/platform/db';
import { saveContract } from '@/lib/server/points/contracts';
import { storeReadings } from '@/lib/server/points/store-readings';
import { claimPoint } from '@/lib/server/account/claim-point';
import { savePrices } from '@/lib/server/account/edit-prices';
import { addOwnReading } from '@/lib/server/account/edit-readings';
import { fileRequest } from '@/lib/server/account/file-request';
import { saveComparison } from '@/lib/server/account/save-comparison';
import { makePrivatePoint, newEic, SHOP_CONTRACT, type World } from '../../factories';
import { ownPrices } from '../../own-prices';
import type { Row, Rows } from '../row';

const names = (input: (world: World) => unknown): Row => ({ roles: ['customer'], names: input });
const onPoint = (fields: object = {}) => names((w) => ({ id: w.privatePointId, ...fields }));

const USAGE = [{ from: '2025-01-01', to: '2025-12-31', kwh: '1000' }];
const OWN_PRICES = ownPrices(2026);
const CHANGE = { on: '2035-01-01', breaker: '3x32' };
const READING = { day: '2025-01-31', vtKwh: '1' };

const upload = (w: World) =>
  storeReadings(db, { pointId: w.privatePointId, name: w.mark, data: { totals: USAGE }, uploadedById: null });
const pointPage = names(async (w) => {
  await upload(w);
  return { params: { id: w.privatePointId } };
});
const request = (w: World) => fileRequest(w.customer, { id: w.privatePointId, ...CHANGE, note: w.mark });
const unlinked = (w: World) => makePrivatePoint(w.organisationId, w.operatorId);
const comparison = (w: World) => ({
  name: w.mark,
  pointId: w.privatePointId,
  request: { decision: w.decision, point: SHOP_CONTRACT.point, usage: USAGE },
});
const saved = async (w: World) => ({ id: (await saveComparison(w.customer, comparison(w))).id });

function form(name: string, value: string | File): FormData {
  const body = new FormData();
  body.set(name, value);
  return body;
}

export const rows: Rows = {
  'app/account/points/[id]/page.tsx': pointPage,
  'app/account/points/[id]/advice/page.tsx': pointPage,
  'app/account/points/[id]/readings/page.tsx': pointPage,
  'app/account/points/[id]/contract/page.tsx': pointPage,
  'app/account/points/[id]/settings/page.tsx': pointPage,
  'app/account/points/actions.ts#savePricesAction': onPoint({ prices: OWN_PRICES }),
  'app/account/points/actions.ts#removePricesAction': names(async ({ customer, privatePointId: id }) => {
    await savePrices(customer, { id, prices: OWN_PRICES, replaces: 'own:2026-01-01' });
    return { id, name: 'own:2026-01-01' };
  }),
  'app/account/points/actions.ts#addPointAction': {
    roles: ['customer'],
    refused: 'already has this EIC',
    own: (w) => ({ name: 'New', eic: w.eic, operatorId: w.operatorId, ...SHOP_CONTRACT }),
  },
  'app/account/points/actions.ts#editPointAction': names((w) => ({
    id: w.privatePointId,
    name: 'Renamed',
    eic: w.eic,
    operatorId: w.operatorId,
  })),
  'app/account/points/actions.ts#deletePointAction': onPoint(),
  'app/account/points/actions.ts#saveContractAction': onPoint({ ...SHOP_CONTRACT, from: '2025-06-01' }),
  'app/account/points/actions.ts#removeContractAction': names(async (w) => {
    await saveContract(db, w.privatePointId, { ...SHOP_CONTRACT, from: '2025-06-01' });
    return { id: w.privatePointId, from: '2025-06-01' };
  }),
  'app/account/points/actions.ts#adoptContractsAction': onPoint(),
  'app/account/points/actions.ts#undoUploadAction': names(async (w) => ({
    id: w.privatePointId,
    uploadId: (await upload(w)).uploadId,
  })),
  'app/account/points/actions.ts#addReadingAction': onPoint(READING),
  'app/account/points/actions.ts#removeReadingAction': names(async (w) => {
    await addOwnReading(w.customer, { id: w.privatePointId, ...READING });
    return { id: w.privatePointId, day: READING.day };
  }),
  'app/api/account/points/[id]/uploads/route.ts#POST': names((w) => ({
    params: { id: w.privatePointId },
    body: form('file', new File(['Start;kW\n2025-01-01 00:00;1\n2025-01-01 00:15;2'], 'meter.csv')),
  })),

  'app/account/requests/new/page.tsx': names((w) => ({ query: { point: w.privatePointId } })),
  'app/account/requests/[id]/page.tsx': names(async (w) => ({ params: await request(w) })),
  'app/account/requests/actions.ts#checkRequestAction': onPoint(CHANGE),
  'app/account/requests/actions.ts#fileRequestAction': onPoint(CHANGE),
  'app/account/requests/actions.ts#withdrawRequestAction': names(request),
  'app/account/requests/actions.ts#claimPointAction': names(async (w) => ({
    id: await unlinked(w),
    eic: newEic(),
    evidence: 'Mine',
  })),
  'app/account/requests/actions.ts#withdrawClaimAction': names(async (w) => {
    const id = await unlinked(w);
    await claimPoint(w.customer, { id, eic: newEic(), evidence: w.mark });
    return db.claim.findFirstOrThrow({ where: { privatePointId: id }, select: { id: true } });
  }),

  'app/account/comparisons/actions.ts#savePlacesAction': 'public',
  'app/account/comparisons/actions.ts#renameComparisonAction': names(async (w) => ({ ...(await saved(w)), name: 'x' })),
  'app/account/comparisons/actions.ts#deleteComparisonAction': names(saved),
  'app/api/account/comparisons/route.ts#POST': names((w) => ({
    body: form('comparison', JSON.stringify(comparison(w))),
  })),
  'app/api/account/comparisons/[id]/export/route.ts#GET': names(async (w) => ({ params: await saved(w) })),
};
