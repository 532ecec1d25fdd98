import { expect, it } from 'vitest';
import { makeBill, putSteady } from '@/test/bills';
import { review } from '@/test/decisions';
import { makeNetworkPoint, makeUser } from '@/test/factories';
import { SELLER } from '@/test/particulars';
import { loadBill } from '../billing/load-bill';
import { previewPoint } from '../billing/preview-point';
import { saveLevy } from '../operator/levies';
import { db } from '../platform/db';
import { deriveDraft } from './create-draft';
import { publishDraft } from './publish-draft';
import { requirePublished } from './published';

it('bills by the shipped second-hand prices only once staff have completed them and stated their VAT', async () => {
  const { operatorId, versionId } = await requirePublished('0077/2026/E');
  await db.operator.update({ where: { id: operatorId }, data: SELLER });
  const staff = await makeUser('staff', { operatorId });
  const { networkPointId } = await makeNetworkPoint(operatorId);
  const period = '2026-04';
  await putSteady(networkPointId, period, 2);
  const reason = async () => (await previewPoint(staff, networkPointId, period)).periods[0].reasons[0].messageKey;
  const vat = {
    kind: 'vat',
    from: '2026-01-01',
    to: '2099-12-31',
    bands: [{ value: '23' }],
    source: 'Test',
    secondary: false,
  };
  await saveLevy(staff, { levy: vat });
  expect(await reason()).toBe('pricing.refusal.notBillable');

  const { id } = await deriveDraft(staff, { id: versionId, as: 'correction' });
  const publish = async (changes) =>
    publishDraft(staff, { ...(await review(staff, id, changes)), note: 'From its text' });
  await expect(publish({ partial: undefined, secondHand: undefined })).rejects.toThrow('perKw');
  await publish({ 'rates.0.unpriced': undefined, 'rates.0.charges.0.perKw': '1' });

  const { billId } = await makeBill({ staff, networkPointId }, { period });
  const { lines } = (await loadBill(staff, billId)).document.words.en;
  // 75 A × 0.2202, and 1,440 kWh at 0.025939 and 0.010468.
  expect(lines.map(({ amount }) => amount)).toEqual(['16.52', '37.35', '15.07']);
}, 60_000);
