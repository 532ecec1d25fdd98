import { describe, expect, it } from 'vitest';
import { makeBill, putReadings, putSteady } from '@/test/bills';
import { makeNetworkPoint, makeOperator } from '@/test/factories';
import { steadyProfile } from '@/test/steady-profile';
import { linkTenant, makeCustomer, REGISTER_CONTRACT } from '@/test/tenancies';
import { sendReading } from '../account/send-reading';
import { recordContract, undoPointUpload } from '../operator/edit-point-data';
import { setPointReading } from '../operator/enter-reading';
import { handOver } from '../operator/hand-over';
import { loadOverview } from '../operator/load-overview';
import { replaceMeter, saveMeter } from '../operator/meters';
import { editPoint } from '../operator/points';
import { decideReading, listWaitingReadings } from '../operator/sent-readings';
import { saveBillsFrom, saveNtHours } from '../operator/settings';
import { db } from '../platform/db';
import { askQuestion } from '../support/ask-question';
import { checkBillsHandler } from './check-bills';
import { confirmUsage } from './confirm-usage';
import { findOutdated } from './find-outdated';
import { findRunPoints } from './load-run';
import { runNow } from './start-run';

// 0198/2021/E, A.III.a: 0.2202 € an ampere a month, so 16.515 for 3 × 25 A, and 0.024486 + 0.007238 a kWh.
// By A.I.i.3, a part of a month costs its share of the month's days.

const meter = (number: string, multiplier = '1') => ({ number, multiplier, registers: 1, digits: null }) as const;

async function shop(point = {}, pricesOf?: string, rate = REGISTER_CONTRACT.rate) {
  const operator = await makeOperator(undefined, pricesOf);
  const { staff, operatorId } = operator;
  const contract = { ...REGISTER_CONTRACT, rate, point: { ...REGISTER_CONTRACT.point, ...point } };
  const { networkPointId: id, eic } = await makeNetworkPoint(operatorId, { contracts: [contract] });
  const read = async (states: Record<string, number>, more = {}) => {
    for (const [day, state] of Object.entries(states))
      await setPointReading(staff, { id, day, vtKwh: String(state), ...more });
  };
  const run = async (period: string) => {
    const { id: runId } = await runNow(staff, { period });
    const bills = await db.bill.findMany({ where: { runId }, orderBy: { from: 'asc' } });
    return bills.map(({ document, id: billId }) => ({ ...(document as object), billId }));
  };
  const stale = async () =>
    (await findOutdated(staff, 60_000)).bills.map(
      ({ period, difference, reasons }) => `${period} ${difference ?? reasons[0].messageKey}`,
    );
  return { ...operator, id, eic, contract, read, run, stale };
}

const summed = (bills) => bills.map(({ from, to, charges }) => `${from} ${to} ${charges}`);

it('bills across a replacement, and prints both meters, their states and multipliers', async () => {
  const { staff, id, read, run } = await shop();
  await saveMeter(staff, { id, meter: meter('0051') });
  await read({ '2025-02-28': 99_000 });
  await replaceMeter(staff, {
    id,
    day: '2025-03-10',
    last: { vtKwh: '99200' },
    meter: meter('0077', '40'),
    first: { vtKwh: '5' },
  });
  await read({ '2025-03-31': 25 });
  const [bill] = await run('2025-03');
  // 200 + 20 × 40 kWh: 16.52 + 24.49 + 7.24.
  expect(bill.charges).toBe('48.25');
  expect(bill.words.en.measured.map(({ value }) => value.replace(/\s/g, ' '))).toEqual([
    '0051',
    '1',
    '99,000 kWh',
    '99,200 kWh',
    '0077',
    '40',
    '5',
    '25',
    '1,000 kWh',
  ]);
});

describe('a handover', () => {
  it('bills each tenant their own days, and the vacancy to nobody', async () => {
    const { staff, operatorId, id, read, run } = await shop();
    await read({ '2025-02-28': 1000 });
    const next = { customerId: await makeCustomer(operatorId, 'Next'), name: 'Shop', from: '2025-03-21' };
    const out = { id, lastDay: '2025-03-15', state: { vtKwh: '1100' } };
    await expect(handOver(staff, { ...out, next })).rejects.toThrow(
      'next.state.vtKwh: points.meters.refusal.needsState',
    );
    await handOver(staff, { ...out, next: { ...next, state: { vtKwh: '1150' } } });
    await read({ '2025-03-31': 1350 });
    const bills = await run('2025-03');
    // 7.99 + 2.45 + 0.72 for 15 days and 100 kWh; 5.86 + 4.90 + 1.45 for 11 days and 200 kWh.
    expect(summed(bills)).toEqual(['2025-03-01 2025-03-15 11.16', '2025-03-21 2025-03-31 12.21']);
    expect(bills[1].buyer.name).toBe('Next');
  });

  it('never lets two tenancies share a day', async () => {
    const { staff, operatorId, id, eic, contract } = await shop({ metering: 'A' });
    const next = { customerId: await makeCustomer(operatorId, 'Next'), name: 'Shop', from: '2025-03-16' };
    await expect(handOver(staff, { id, lastDay: '2025-03-16', next })).rejects.toThrow('startsEarly');
    const { id: nextId } = await handOver(staff, { id, lastDay: '2025-03-15', next });
    await expect(handOver(staff, { id, lastDay: '2025-03-15', next })).rejects.toThrow('handedOver');
    await expect(editPoint(staff, { id, eic, name: 'A', address: 'B', endedOn: null })).rejects.toThrow('endsLate');
    await expect(recordContract(staff, { ...contract, id: nextId, from: '2025-03-15' })).rejects.toThrow('startsEarly');
    await expect(db.networkPoint.update({ where: { id }, data: { endedOn: '2025-03-16' } })).rejects.toThrow(
      'NetworkPoint_overlap',
    );
  });
});

describe('how often a point is billed', () => {
  it('may be quarterly: December’s run bills the last quarter', async () => {
    const { read, run } = await shop({ billing: 'quarter' });
    await read({ '2025-09-30': 0, '2025-12-31': 1000 });
    // Three months: 49.55 + 24.49 + 7.24.
    expect([await run('2025-11'), summed(await run('2025-12'))]).toEqual([[], ['2025-10-01 2025-12-31 81.28']]);
  });

  // 0375/2017/E, I.5–6: only a point read and billed by the calendar month pays the monthly price, not 28 × 12/365 of it.
  it('gives a register meter that is billed monthly the monthly price', async () => {
    const { read, run } = await shop({}, '0375/2017/E', 'X3-C2');
    await read({ '2025-01-31': 0, '2025-02-28': 100 });
    // II: 25 A × 0.5850, and 100 kWh at 0.0389 + 0.005515.
    expect((await run('2025-02'))[0].charges).toBe('19.07');
  });

  it('leaves a quarter-hour meter its monthly peaks', async () => {
    const { id, run } = await shop({ metering: 'A', billing: 'quarter' });
    for (const [month, kw] of Object.entries({ '2025-04': 1, '2025-05': 2, '2025-06': 3 }))
      await putSteady(id, month, kw);
    const [bill] = await run('2025-06');
    expect(bill.inputs.request.usage.map(({ peakKw }) => peakKw)).toEqual(['1', '2', '3']);
    // 3 × 16.52, and 720, 1,488 and 2,160 kWh: 17.63 + 5.21, 36.44 + 10.77, 52.89 + 15.63.
    expect(summed([bill])).toEqual(['2025-04-01 2025-06-30 188.13']);
  });

  it('counts only from the month in which the operator began here', async () => {
    const { staff, read, run } = await shop({ billing: undefined });
    await saveBillsFrom(staff, { month: '2025-11' });
    await read({ '2025-10-31': 0, '2025-12-31': 1000 });
    await expect(run('2025-10')).rejects.toThrow('beforeStart');
    // Two months: 33.03 + 24.49 + 7.24.
    expect(summed(await run('2025'))).toEqual(['2025-11-01 2025-12-31 64.76']);
    await expect(saveBillsFrom(staff, { month: '2025-12' })).rejects.toThrow('billedEarlier');
  });
});

it('holds an absurd bill until the reading is mended or that very consumption is confirmed', async () => {
  const { staff, id, read, run } = await shop({ breaker: '1x25' });
  await read({ '2025-01-31': 35_000, '2025-02-28': 36_944, '2025-03-31': 389_930 });
  expect(await run('2025-03')).toEqual([]);
  const { id: runId } = await runNow(staff, { period: '2025-03', preview: true });
  const listed = (status) => findRunPoints(staff, { runId, status, locale: 'en' });
  const [held] = await listed('blocked');
  expect(held).toMatchObject({ kwh: '352986', change: '18058', blocked: [{ doubtfulKwh: '352986' }] });
  await confirmUsage(staff, { pointId: id, from: '2025-03-01', to: '2025-03-31', kwh: '352986', runId });
  expect(await listed('billed')).toHaveLength(1);

  await read({ '2025-03-31': 36_944 });
  expect(await run('2025-03')).toEqual([]);
  await read({ '2025-03-31': 36_944 }, { confirmed: true });
  expect(summed(await run('2025-03'))).toEqual(['2025-03-01 2025-03-31 5.51']);
});

describe('a bill is listed as stale', () => {
  it('for a corrected reading, multiplier or levy, and not for what leaves its amount alone', async () => {
    const { staff, operatorId, id, contract, read, run, stale } = await shop();
    await db.levy.deleteMany({ where: { operatorId, kind: { not: 'vat' } } });
    await read({ '2025-02-28': 0, '2025-03-31': 1000 });
    await run('2025-03');
    await read({ '2025-04-30': 2000 });
    await saveMeter(staff, { id, meter: meter('1') });
    await recordContract(staff, { ...contract, id, from: '2025-04-01', point: { ...contract.point, breaker: '3x32' } });
    expect(await stale()).toEqual([]);

    // 57.90 with VAT was billed. 900 kWh are 45.07 + 9.01, and 2,000 kWh 79.97 + 15.99.
    await read({ '2025-03-31': 900 });
    expect(await stale()).toEqual(['2025-03 -3.82']);
    await read({ '2025-03-31': 1000 });
    expect(await stale()).toEqual([]);
    await saveMeter(staff, { id, meter: meter('1', '2') });
    expect(await stale()).toEqual(['2025-03 38.06']);
    await run('2025-03');
    await db.levy.updateMany({ where: { operatorId, from: '2025-01-01' }, data: { bands: [{ value: '10' }] } });
    expect(await stale()).toEqual(['2025-03 -7.99']);
  });

  it('for an undone upload, also where nothing is left to price it from', async () => {
    const { staff, operatorId, id, stale } = await shop({ metering: 'A' });
    await db.levy.deleteMany({ where: { operatorId, kind: { not: 'vat' } } });
    await putSteady(id, '2025-03', 2);
    await makeBill({ staff, networkPointId: id }, { kw: 3 });
    const [later, earlier] = await db.upload.findMany({ where: { pointId: id }, orderBy: { rank: 'desc' } });
    await undoPointUpload(staff, { id, uploadId: later.id });
    expect(await findOutdated(staff, 0)).toMatchObject({ bills: [], pending: 1 });
    expect(await stale()).toEqual(['2025-03 -28.28']);
    await undoPointUpload(staff, { id, uploadId: earlier.id });
    expect(await stale()).toEqual(['2025-03 billing.blocked.noReadings']);
  });

  it('for NT hours of its own month, and of no later one', async () => {
    const { staff, id, run, stale } = await shop({ metering: 'A' }, '0107/2018/E', 'C4');
    const profile = steadyProfile('2025-02', 0);
    for (let day = 0; day < 28; day++) profile.channels.offtake.fill(1e6, day * 96, day * 96 + 4);
    await putReadings(id, { profile });
    const hours = (from, to) => ({ 8: [{ from, to }] });
    await saveNtHours(staff, { month: '2025-01', ntHours: hours('22:00', '06:00') });
    expect((await run('2025-02'))[0].inputs.request.usage[0].ntByHours[8].kwh).toBe('28');
    await saveNtHours(staff, { month: '2025-03', ntHours: hours('02:00', '10:00') });
    expect(await stale()).toEqual([]);
    await saveNtHours(staff, { month: '2025-02', ntHours: hours('02:00', '10:00') });
    expect((await run('2025-02'))[0].inputs.request.usage[0].ntByHours[8].kwh).toBe('0');
  });
});

it('counts a customer’s reading once staff accept it, and tells staff of their question', async () => {
  const { staff, support, operatorId, id, eic, read, run } = await shop();
  const { customer, privatePointId } = await linkTenant({ operatorId, eic }, id);
  const tasks = async () => (await loadOverview(staff)).tasks.map(({ kind }) => kind);
  await read({ '2025-02-28': 500 });
  const send = (vtKwh) => sendReading(customer, { id: privatePointId, day: '2025-03-31', vtKwh });
  await expect(send('400')).rejects.toThrow('runsBackwards');
  await send('1500');
  expect([await run('2025-03'), await tasks()]).toEqual([[], expect.arrayContaining(['readings'])]);
  const [waiting] = (await listWaitingReadings(staff)).rows;
  expect(waiting.outcome.used.kwh).toBe('1000');
  await decideReading(staff, { id: waiting.id, status: 'approved', answer: null });
  const [{ charges, billId }] = await run('2025-03');
  expect(charges).toBe('48.25');

  await db.user.update({ where: { id: support.userId }, data: { disabledAt: new Date() } });
  const { id: caseId } = await askQuestion(customer, { billId, text: 'Why?' }, 'en');
  const mailed =
    await db.$queryRaw`SELECT data ->> 'to' AS "to" FROM pgboss.job WHERE data ->> 'text' LIKE ${`%/support/cases/${caseId}`}`;
  expect([mailed, await tasks()]).toEqual([[{ to: staff.email }], expect.arrayContaining(['questions'])]);
});

it('leaves to a worker the bills that a page has no time to price again', async () => {
  const { staff, operatorId, read, run } = await shop();
  await read({ '2025-02-28': 1000, '2025-03-31': 1200 });
  await run('2025-03');
  await read({ '2025-03-31': 1100 });
  expect((await findOutdated(staff, 0)).bills).toEqual([]);
  const [job] = await db.$queryRaw`
    SELECT data FROM pgboss.job WHERE name = 'check-bills' AND data ->> 'operatorId' = ${operatorId}`;
  await checkBillsHandler.run(job.data);
  expect((await findOutdated(staff, 0)).bills).toMatchObject([{ period: '2025-03' }]);
});
