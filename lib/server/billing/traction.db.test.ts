import { expect, it } from 'vitest';
import { quote } from '@/lib/pricing/quote';
import { putReadings } from '@/test/bills';
import { makeNetworkPoint, makeOperator } from '@/test/factories';
import { steadyProfile } from '@/test/steady-profile';
import { worded } from '@/lib/i18n/say';
import { db } from '../platform/db';
import { prefillCheck } from '../support/prefill-check';
import { findOutdated } from './find-outdated';
import { pricingOf } from './load-bill';
import { previewPoint } from './preview-point';
import { runNow } from './start-run';

// 0198/2021/E A.I.m: the twelve-month price of X2, 4.5545 €/kW, on the highest simultaneous sum.
const period = '2025-03';
const contract = (from, tractionGroup = true) => ({
  ...{ from, rate: 'X2' },
  point: { voltage: 'VN', metering: 'A', mrkKw: '1000', ...(tractionGroup && { tractionGroup }) },
});

/** 100 kW throughout, but for one quarter-hour of a day of March. */
function putPeak(pointId, kw, day) {
  const profile = steadyProfile(period, 100);
  profile.channels.offtake[(day - 1) * 96 + 40] = kw * 1e6;
  return putReadings(pointId, { profile });
}

async function makeGroup(second = [contract('2025-01-01')]) {
  const { staff, operatorId } = await makeOperator();
  const { networkPointId: a, customerId } = await makeNetworkPoint(operatorId, {
    name: 'A',
    contracts: [contract('2025-01-01')],
  });
  const { networkPointId: b } = await makeNetworkPoint(operatorId, { name: 'B', customerId, contracts: second });
  return { staff, operatorId, a, b };
}
const billsOf = async (pointId) =>
  (await db.bill.findMany({ where: { pointId }, orderBy: [{ from: 'asc' }, { correction: 'asc' }] })).map(
    ({ document }) => document,
  );
const amountOf = ({ words }, kind) => words.en.lines.find((line) => line.kind === kind)?.amount;

it('bills a group’s capacity once, the rest point by point, and corrects it when another point’s readings change', async () => {
  const { staff, operatorId, a, b } = await makeGroup();
  const stranger = await makeNetworkPoint(operatorId, { contracts: [contract('2025-01-01')] });
  await Promise.all([putPeak(a, 700, 3), putPeak(stranger.networkPointId, 150, 3)]);
  const [waiting] = (await previewPoint(staff, a, period)).periods;
  expect(worded('en', waiting.reasons)).toEqual([
    expect.stringContaining('B lacks quarter-hour readings between 1 Mar 2025'),
  ]);

  await putPeak(b, 1010, 20);
  await runNow(staff, { period });
  const [[first], [second], [alone]] = await Promise.all([a, b, stranger.networkPointId].map(billsOf));
  // 1,110 kW, not the 1,710 that the peaks add up to. Another customer's group pays 20 % of its own MRK.
  expect([first, second, alone].map((bill) => amountOf(bill, 'capacity'))).toEqual(['5055.50', undefined, '910.90']);
  // 10 kW × 99.5818
  expect([first, second].map((bill) => amountOf(bill, 'mrk-overrun'))).toEqual([undefined, '995.82']);
  expect(second.words.en.notes).toContainEqual(expect.stringContaining('is on the bill of A'));
  const { decision, request, others } = await pricingOf(first);
  expect(quote(decision, request, others).total).toBe(first.charges);
  expect((await findOutdated(staff, 60_000)).bills).toEqual([]);
  const checked = await prefillCheck({ ...staff, role: 'support' }, { pointId: a });
  expect(quote(decision, checked.request).byKind.capacity).toBe('5055.50');

  await putPeak(b, 900, 3);
  expect((await findOutdated(staff, 60_000)).bills.map(({ point }) => point.name).sort()).toEqual(['A', 'B']);
  await runNow(staff, { period, pointId: a });
  const [, correction] = await billsOf(a);
  // 1,600 kW
  expect([amountOf(correction, 'capacity'), correction.words.en.causes]).toEqual([
    '7287.20',
    [expect.stringContaining('traction group')],
  ]);
}, 60_000);

it('counts a point from the day that it joins', async () => {
  const { staff, a, b } = await makeGroup([contract('2025-01-01', false), contract('2025-03-16')]);
  await Promise.all([putPeak(a, 500, 20), putPeak(b, 900, 3)]);
  await runNow(staff, { period });
  // A pays for 600 kW. B pays for its own MRK for 15 days of 31, and no capacity after them.
  const bills = [...(await billsOf(a)), ...(await billsOf(b))];
  expect(bills.map((bill) => amountOf(bill, 'capacity'))).toEqual(['2732.70', '2203.79', undefined]);
}, 60_000);
