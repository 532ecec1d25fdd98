import { expect, it } from 'vitest';
import { POST } from '@/app/api/v1/invoice/route';
import { linesOfFiles, withFile } from '@/components/explain/dropped-files';
import { parseInput } from '@/lib/core/input';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { worded } from '@/lib/i18n/say';
import { db } from '@/lib/server/platform/db';
import { saveContract } from '@/lib/server/points/contracts';
import { steadyProfile } from '@/test/steady-profile';
import { makeBill } from '@/test/bills';
import { eInvoice } from '@/test/e-invoice';
import { makeWorld } from '@/test/factories';
import { downloadUbl } from '@/lib/server/billing/download-bill';
import { loadBill } from '@/lib/server/billing/load-bill';
import { setService } from '@/lib/server/billing/supply/point-services';
import { compareBills } from '@/lib/server/support/compare-bills';
import { checkTypedInvoice } from '@/lib/server/support/check-typed-invoice';
import { findInvoicePoint } from '@/lib/server/support/find-invoice-point';
import { prefillCheck } from '@/lib/server/support/prefill-check';

async function post(...files) {
  const body = new FormData();
  for (const file of files) body.append('file', new File([file], 'invoice.xml'));
  const response = await POST(
    new Request('http://localhost/api/v1/invoice', { method: 'POST', body, headers: { 'accept-language': 'en' } }),
  );
  return { status: response.status, ...(await response.json()) };
}

const readBack = async (world, { billId }) => post((await downloadUbl(world.staff, billId, 'sk')).bytes);

async function checkAs(actor, files) {
  const [{ eic, from, to, number, seller }] = files;
  const pointId = await findInvoicePoint(actor, { eic, day: from, number, ico: seller.ico });
  const { request, levyDays } = await prefillCheck(actor, { pointId, days: { from, to } });
  const invoice = linesOfFiles(files);
  return checkTypedInvoice(actor, parseInput(checkRequestSchema, { ...request, levyDays, invoice }));
}

it('reads our own e-invoice back and finds it right, also with its credit and debit notes', async () => {
  const world = await makeWorld();
  const first = await readBack(world, await makeBill(world, { kw: 2 }));
  expect(first).toMatchObject({
    from: '2025-03-01',
    to: '2025-03-31',
    eic: world.eic,
    decision: world.decision,
    notes: [],
  });
  for (const actor of [world.customer, world.support]) {
    const { lines, findings, setAside } = await checkAs(actor, [first]);
    expect([findings, setAside.count]).toEqual([[], 0]);
    expect(lines.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['capacity', 'energy', 'losses', 'vat']));
  }

  // 20 kW passes the breaker, so the debit note brings a kind of line that the invoice lacked.
  const credit = await readBack(world, await makeBill(world, { kw: 1 }));
  expect((await checkAs(world.support, [first])).explanations).toMatchObject([
    { mistakes: [{ cause: 'quantity', billed: '1486' }] },
  ]);
  expect((await checkAs(world.support, withFile([first], credit))).findings).toEqual([]);
  const debit = await readBack(world, await makeBill(world, { kw: 20 }));
  expect([credit.type, debit.type]).toEqual(['credit-note', 'debit-note']);
  expect((await checkAs(world.support, [debit, credit, first].reduce(withFile, []))).findings).toEqual([]);

  const { customer, support } = await makeWorld();
  for (const actor of [customer, support])
    expect(
      await findInvoicePoint(actor, { eic: world.eic, day: first.from, number: first.number, ico: first.seller.ico }),
    ).toBeNull();
});

it('finds our own invoice with an overrun and a power-factor surcharge right', async () => {
  const world = await makeWorld();
  const point = { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '450', type: '12m' } } as const;
  await db.$transaction((tx) => saveContract(tx, world.networkPointId, { from: '2025-01-01', rate: 'X2', point }));
  const profile = steadyProfile('2025-03', 500);
  profile.channels.inductive = profile.channels.offtake.map((milliwatts) => milliwatts / 2);
  const { lines, findings } = await checkAs(world.support, [
    await readBack(world, await makeBill(world, { data: { profile } })),
  ]);
  expect(findings).toEqual([]);
  expect(lines.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['rk-overrun', 'power-factor']));
});

it('finds our own invoice right for a point with no EIC that took another supplier within the month', async () => {
  const world = await makeWorld();
  const { staff, networkPointId: id } = world;
  await db.networkPoint.update({ where: { id }, data: { eic: null } });
  const tps = { kind: 'tps', from: '2025-01-01', to: '2025-12-31', bands: [{ value: '15.9' }] };
  await db.levy.create({ data: { ...tps, operatorId: world.operatorId, source: 'Test', secondary: false } });
  const february = await makeBill(world, { period: '2025-02' });
  await setService(staff, { pointIds: [id], from: '2025-03-11', imbalance: false, tariffId: null });
  const profile = steadyProfile('2025-03', 2);
  profile.channels.offtake.fill(3e6, 0, 10 * 96);
  const march = await makeBill(world, { data: { profile } });
  const file = await readBack(world, march);
  expect(file.eic).toBeNull();
  for (const actor of [world.customer, world.support]) {
    const { lines, findings } = await checkAs(actor, [file]);
    // 240 hours at 3 kW, and 15.90 € a MWh.
    expect([findings, lines.find(({ kind }) => kind === 'tps').expected]).toEqual([[], '11.45']);
  }
  const { compared } = await compareBills(staff, await loadBill(staff, march.billId), february.billId);
  expect(worded('en', compared.waterfall.causes.find(({ cause }) => cause === 'levies').text)).toContain(
    'From 11 Mar 2025 to 31 Mar 2025 they hold no TPS and TSS',
  );
});

it('finds the operator of a supplier’s invoice by its prices', async () =>
  expect(await post(eInvoice())).toMatchObject({ status: 200, decision: '0077/2026/E' }));

it('refuses a DTD, an oversized file and two files', async () => {
  expect(await post(`<!DOCTYPE Invoice>${eInvoice().replace(/<\?.*/, '')}`)).toMatchObject({
    status: 422,
    detail: expect.stringContaining('DTD'),
  });
  expect(await post(eInvoice().padEnd(6 * 2 ** 20))).toMatchObject({
    status: 413,
    detail: expect.stringContaining('5 MB'),
  });
  expect(await post(eInvoice(), eInvoice())).toMatchObject({
    status: 422,
    detail: expect.stringContaining('one invoice'),
  });
});
