import { expect, it } from 'vitest';
import { putSteady } from '@/test/bills';
import { makeNetworkPoint, makeOperator } from '@/test/factories';
import { linkTenant, makeCustomer, REGISTER_CONTRACT } from '@/test/tenancies';
import { sendReading } from '../account/send-reading';
import { setPointReading } from '../operator/enter-reading';
import { handOver } from '../operator/hand-over';
import { decideReading } from '../operator/sent-readings';
import { db } from '../platform/db';
import { loadContracts } from '../points/contracts';
import { prefillCheck } from '../support/prefill-check';
import { findOutdated } from './find-outdated';
import { previewPoint } from './preview-point';
import { runNow } from './start-run';
import { countUnanswered, setService } from './supply/point-services';

async function shop(point = {}) {
  const operator = await makeOperator();
  const { staff, operatorId } = operator;
  const contracts = [{ ...REGISTER_CONTRACT, point: { ...REGISTER_CONTRACT.point, ...point } }];
  const { networkPointId: id, eic } = await makeNetworkPoint(operatorId, { contracts });
  const read = async (states: Record<string, string>) => {
    for (const [day, vtKwh] of Object.entries(states)) await setPointReading(staff, { id, day, vtKwh });
  };
  const run = async (period: string) => {
    const { id: runId } = await runNow(staff, { period });
    return (await db.bill.findMany({ where: { runId } })).map(({ document }) => document);
  };
  return { ...operator, id, eic, read, run };
}

it('lists a quarter’s bill that a move-out has shortened under the run that corrects it', async () => {
  const { staff, id, read, run } = await shop({ billing: 'quarter' });
  await read({ '2025-06-30': '0', '2025-09-30': '1500' });
  await run('2025-09');
  await handOver(staff, { id, lastDay: '2025-08-31', state: { vtKwh: '1000' } });
  expect((await findOutdated(staff, 60_000)).bills).toMatchObject([{ to: '2025-09-30', period: '2025-08' }]);
  expect(await previewPoint(staff, id, { from: '2025-07-01', to: '2025-09-30' })).toMatchObject({
    period: '2025-08',
    periods: [{ draft: { kind: 'correction' } }],
  });
  // 0198/2021/E, A.III.a: two months of 75 A at 0.2202, and 1,000 kWh at 0.024486 and 0.007238.
  expect(await run('2025-08')).toMatchObject([{ kind: 'correction', to: '2025-08-31', charges: '64.76' }]);
  expect((await findOutdated(staff, 60_000)).bills).toEqual([]);
});

it('asks who carries the imbalance of a tenant who has left, until their last days are billed', async () => {
  const [waiting, settled] = [await shop(), await shop()];
  for (const { staff, id, read, run } of [waiting, settled]) {
    await read({ '2025-02-28': '0', '2025-03-31': '200' });
    await run('2025-03');
    await handOver(staff, { id, lastDay: '2025-04-15', state: { vtKwh: '300' } });
  }
  await settled.run('2025-04');
  expect([await countUnanswered(waiting.staff), await countUnanswered(settled.staff)]).toEqual([1, 0]);
  await setService(waiting.staff, { from: null, imbalance: false, tariffId: null });
  const [last] = await waiting.run('2025-04');
  expect(last.words.en.levies.map(({ kind }) => kind)).toEqual(['nuclear-fund']);
});

it('does not accept a former tenant’s reading for a day that has since become the next one’s', async () => {
  const { staff, operatorId, id, eic, read } = await shop();
  const { customer, privatePointId } = await linkTenant({ operatorId, eic }, id);
  await read({ '2025-02-28': '0' });
  await sendReading(customer, { id: privatePointId, day: '2025-03-31', vtKwh: '200' });
  const next = { customerId: await makeCustomer(operatorId, 'Next'), name: 'Shop', from: '2025-03-16' };
  await handOver(staff, { id, lastDay: '2025-03-15', state: { vtKwh: '100' }, next });
  const sent = await db.sentReading.findFirstOrThrow({ where: { pointId: id } });
  await expect(decideReading(staff, { id: sent.id, status: 'approved', answer: null })).rejects.toThrow('notTheirDay');
  await decideReading(staff, { id: sent.id, status: 'rejected', answer: 'You had moved out.' });
  expect(await db.meterReading.count({ where: { pointId: id, day: '2025-03-31' } })).toBe(0);
});

it('puts the next tenant into no traction group', async () => {
  const { staff, operatorId, id } = await shop({ metering: 'A', tractionGroup: true });
  const next = { customerId: await makeCustomer(operatorId, 'Next'), name: 'Shop', from: '2025-03-16' };
  const [contract] = await loadContracts(db, (await handOver(staff, { id, lastDay: '2025-03-15', next })).id);
  expect(contract.point).toEqual({ ...REGISTER_CONTRACT.point, metering: 'A' });
});

it('checks a quarter’s invoice under the terms that each of its months was billed by', async () => {
  const { support, id, run } = await shop({ metering: 'A', billing: 'quarter' });
  for (const month of ['2025-04', '2025-05', '2025-06']) await putSteady(id, month, 2);
  const waivers = ['compensation-rebuild'];
  await db.periodTerms.create({ data: { pointId: id, from: '2025-04-01', terms: { waivers } } });
  const [bill] = await run('2025-06');
  const { request } = await prefillCheck(support, { pointId: id, days: { from: '2025-04-01', to: '2025-06-30' } });
  for (const { usage } of [bill.inputs.request, request])
    expect(usage.map((month) => month.waivers)).toEqual([waivers, waivers, waivers]);
});
