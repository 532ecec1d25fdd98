import { expect, it } from 'vitest';
import { db } from '@/lib/server/platform/db';
import { compareVersions } from '@/lib/server/decisions/compare-versions';
import { estimateEffects } from '@/lib/server/decisions/estimate-effects';
import { storeReadings } from '@/lib/server/points/store-readings';
import { saveOwnContract } from '@/lib/server/account/edit-contracts';
import { addOwnReading, undoOwnUpload } from '@/lib/server/account/edit-readings';
import { explainBill } from '@/lib/server/support/explain-bill';
import { prefillCheck } from '@/lib/server/support/prefill-check';
import { openCase } from '@/lib/server/support/work-case';
import { makeBill } from '../bills';
import { makeNetworkPoint, makeWorld, SHOP_CONTRACT } from '../factories';

// The table of rows stops at a call's first id. Here the caller may use the first, and the second is not theirs.

const [own, other] = [await makeWorld(), await makeWorld()];
const { customer, staff, support, customerId, networkPointId, privatePointId } = own;
const [bill, othersBill] = [await makeBill(own), await makeBill(other)];
const neighboursBill = await makeBill({ staff, ...(await makeNetworkPoint(own.operatorId)) });

const totals = [{ from: '2025-01-01', to: '2025-01-31', kwh: '1' }];
const uploadOf = async (pointId) => (await db.upload.findFirstOrThrow({ where: { pointId } })).id;
await storeReadings(db, { pointId: other.privatePointId, name: 'a.csv', data: { totals }, uploadedById: null });

const versions = { id: own.versionId, revision: 1, against: other.versionId };
const caseOn = ({ billId }) => openCase(support, { customerId, billId, subject: 'Call', text: 'Note' });
const undo = async (id, from) => undoOwnUpload(customer, { id, uploadId: await uploadOf(from) });

it.each(
  Object.entries({
    'a customer undoing the operator’s upload': () => undo(privatePointId, networkPointId),
    'a customer undoing it at the operator’s point': () => undo(networkPointId, networkPointId),
    'a customer undoing another’s upload': () => undo(privatePointId, other.privatePointId),
    'a customer’s reading at the operator’s point': () =>
      addOwnReading(customer, { id: networkPointId, day: '2025-01-31', vtKwh: '1' }),
    'a customer’s contract at the operator’s point': () =>
      saveOwnContract(customer, { id: networkPointId, ...SHOP_CONTRACT, from: '2025-06-01' }),
    'an agent at the customer’s side of a linked point': () => prefillCheck(support, { pointId: privatePointId }),
    'a case on another operator’s bill': () => caseOn(othersBill),
    'a case on another customer’s bill': () => caseOn(neighboursBill),
    'a comparison with another operator’s version': () => compareVersions(staff, versions),
    'an estimate against another operator’s version': () => estimateEffects(staff, versions),
  }),
)('finds nothing for %s', async (_, work) => {
  await expect(work()).rejects.toMatchObject({ status: 404 });
});

it.each([customer, staff, support])('compares a bill with no other customer’s for a $role', async (reader) => {
  for (const { billId } of [othersBill, neighboursBill])
    expect((await explainBill(reader, bill.billId, billId)).comparison).toEqual({ baselines: [], unavailable: true });
});
