import { read, utils } from '@e965/xlsx';
import { extractText } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { makeBill, putSteady } from '@/test/bills';
import { makeNetworkPoint, makeOperator, makeWorld, SHOP_CONTRACT } from '@/test/factories';
import { db } from '../platform/db';
import { today } from '../platform/today';
import { downloadBill } from './download-bill';
import { exportBills } from './export-bills';
import { findOutdated } from './find-outdated';
import { listBills } from './list-bills';
import { loadBill, pricingOf } from './load-bill';
import { findRunPoints, loadRun } from './load-run';
import { saveTerms } from './save-terms';
import { runNow } from './start-run';

// March 2025 has 743 hours. At 2 kW on 3x25 A under 0198's C2-X3: 16.52 + 36.39 + 10.76 = 63.67 €, VAT 12.73 €.
const period = '2025-03';
const YEAR = today().slice(0, 4);
const readAt = (pointId, kw) => putSteady(pointId, period, kw);

/** Publishes a second version of the world's decision, with the capacity price doubled. */
async function correctDecision({ versionId, decision: number }) {
  const { id, document, ...version } = await db.decisionVersion.findUniqueOrThrow({ where: { id: versionId } });
  const dearer = JSON.parse(JSON.stringify(document).replace('"0.2202"', '"0.4404"'));
  const later = await db.decisionVersion.create({
    data: { ...version, version: 2, publishedAt: new Date(), document: dearer },
  });
  await db.publication.update({ where: { number }, data: { versionId: later.id } });
}

describe('a run', () => {
  it('previews without issuing, then bills what it can and says why not the rest', async () => {
    const { staff, operatorId, networkPointId, privatePointId } = await makeWorld();
    await readAt(networkPointId, 2);
    // What the customer uploads for itself never reaches a bill.
    await readAt(privatePointId, 9);
    await makeNetworkPoint(operatorId, { name: 'Unread' });
    const yearly = { ...SHOP_CONTRACT, point: { ...SHOP_CONTRACT.point, metering: 'C' } };
    await makeNetworkPoint(operatorId, { contracts: [yearly] });
    await makeNetworkPoint(operatorId, { contracts: [{ ...SHOP_CONTRACT, from: '2025-04-01' }] });
    const broken = await makeNetworkPoint(operatorId, { name: 'Broken' });
    await db.contract.updateMany({ where: { pointId: broken.networkPointId }, data: { terms: {} } });

    for (const preview of [true, false]) {
      const { id } = await runNow(staff, { period, preview });
      expect(await loadRun(staff, id)).toMatchObject({
        finishedAt: expect.any(Date),
        points: { all: 4, billed: 1, blocked: 2, skipped: 1 },
        ...{ net: '63.67', vat: '12.73', gross: '76.40' },
      });
      const blocked = await findRunPoints(staff, { runId: id, status: 'blocked', locale: 'sk' });
      expect(blocked.map(({ name, blocked }) => [name, blocked[0].reasons[0]])).toEqual([
        ['Broken', expect.stringContaining('chybu aplikácie')],
        ['Unread', expect.stringContaining('Chýbajú merania')],
      ]);
      expect(await db.bill.count({ where: { operatorId } })).toBe(preview ? 0 : 1);
    }
  });

  it('is refused for a period that is not over', async () => {
    const { staff } = await makeWorld();
    await expect(runNow(staff, { period: today().slice(0, 7) })).rejects.toThrow('notOver');
  });

  it('numbers each operator’s bills from 1, and mails a link to the linked customer', async () => {
    const [world, other] = [await makeWorld(), await makeWorld()];
    const bills = [await makeBill(world), await makeBill(other), await makeBill(world, { period: '2025-04' })];
    expect(bills.map(({ number }) => number)).toEqual([`${YEAR}000001`, `${YEAR}000001`, `${YEAR}000002`]);
    const [{ text }] = await db.$queryRaw`
      SELECT data ->> 'text' AS text FROM pgboss.job WHERE name = 'mail' AND data ->> 'to' = ${other.customer.email}`;
    expect(text).toContain(`Bill ${YEAR}000001, Point ${other.mark}, 1 Mar 2025 – 31 Mar 2025: €76.40`);
    expect(text).toContain(`/account/bills/${bills[1].billId}`);
  });

  it('is exported with a column for each charge, corrections as differences, and names as text', async () => {
    const world = await makeWorld();
    const { staff, operatorId } = world;
    await makeBill(world);
    await readAt(world.networkPointId, 1);
    await readAt((await makeNetworkPoint(operatorId, { name: '=1+1' })).networkPointId, 2);
    await makeNetworkPoint(operatorId, { name: 'Unread' });
    const { id } = await runNow(staff, { period });

    const book = read((await exportBills(staff, { run: id }, { format: 'xlsx', locale: 'en' })).body);
    const [bills, totals, blocked] = book.SheetNames.map((name) => utils.sheet_to_json(book.Sheets[name]));
    // 743 kWh: 18.19 + 5.38, so 40.09 € and VAT of 8.02 €.
    expect(bills).toMatchObject([
      { 'Offtake point': '=1+1', Capacity: 16.52, Distribution: 36.39, Losses: 10.76, 'With VAT': 76.4 },
      { Corrects: `${YEAR}000001`, Capacity: 0, Distribution: -18.2, Losses: -5.38, VAT: -4.71, 'With VAT': -28.29 },
    ]);
    expect(totals.at(-2)).toEqual({ Item: 'With VAT', Amount: 48.11 });
    expect(blocked).toMatchObject([{ 'Offtake point': 'Unread' }]);
    expect((await exportBills(staff, { run: id }, { format: 'csv', locale: 'sk' })).body).toMatch(
      /;'=1\+1;.*;63,67;12,73;76,40/,
    );
  });
});

describe('an issued bill', () => {
  it('cannot be altered, deleted or issued again, even in SQL', async () => {
    const world = await makeWorld();
    const { billId: id } = await makeBill(world);
    const before = await loadBill(world.staff, id);
    await expect(db.$executeRaw`UPDATE "Bill" SET "gross" = 0 WHERE "id" = ${id}`).rejects.toThrow('immutable');
    await expect(db.$executeRaw`UPDATE "Bill" SET "document" = '{}' WHERE "id" = ${id}`).rejects.toThrow('immutable');
    await expect(db.$executeRaw`DELETE FROM "Bill" WHERE "id" = ${id}`).rejects.toThrow('immutable');
    await expect(db.$executeRaw`TRUNCATE "Bill" CASCADE`).rejects.toThrow('immutable');
    await expect(db.point.delete({ where: { id: world.networkPointId } })).rejects.toThrow('constraint');
    const { id: _, ...copy } = await db.bill.findUniqueOrThrow({ where: { id } });
    await expect(db.bill.create({ data: { ...copy, number: 'other' } })).rejects.toThrow('Unique constraint');
    expect(await loadBill(world.staff, id)).toEqual(before);
  });

  it('stays as it was, and prices as it did, when everything behind it changes', async () => {
    const world = await makeWorld();
    const { billId } = await makeBill(world);
    const before = await loadBill(world.customer, billId);
    await correctDecision(world);
    await readAt(world.networkPointId, 5);
    await db.customer.update({ where: { id: world.customerId }, data: { name: 'Renamed' } });
    await db.levy.deleteMany({ where: { operatorId: world.operatorId } });

    const bill = await loadBill(world.customer, billId);
    expect(bill).toEqual(before);
    const { decision, request, others, levies } = await pricingOf(bill.document);
    expect(addLevies(quote(decision, request, others), request, levies).grossTotal).toBe('76.40');
  });

  it('is corrected for new readings and then for a corrected decision, each by the difference', async () => {
    const world = await makeWorld();
    const { staff, customer } = world;
    const first = await makeBill(world);
    const rerun = async () => {
      expect((await findOutdated(staff)).periods).toEqual([{ period, bills: 1 }]);
      const { id: runId } = await runNow(staff, { period });
      expect((await findOutdated(staff)).bills).toEqual([]);
      return loadBill(customer, (await listBills(staff, { runId })).rows[0].id);
    };

    await readAt(world.networkPointId, 1);
    const second = await rerun();
    expect(second.document).toMatchObject({
      corrects: { id: first.billId },
      due: { net: '-23.58', vat: '-4.71', gross: '-28.29' },
      words: { en: { causes: ['new readings'] } },
    });
    await correctDecision(world);
    // 33.03 + 18.19 + 5.38 = 56.60 €, VAT 11.32 €.
    expect((await rerun()).document).toMatchObject({
      corrects: { id: second.id, totals: { gross: '48.11' } },
      totals: { gross: '67.92' },
      due: { gross: '19.81' },
      words: { en: { causes: ['a corrected or different decision'] } },
    });

    expect((await loadBill(customer, first.billId)).correctedBy.id).toBe(second.id);
    expect((await loadRun(staff, (await runNow(staff, { period })).id)).bills).toBe(0);
    expect((await listBills(customer)).rows.map(({ gross }) => gross)).toEqual(['19.81', '-28.29', '76.40']);
  });

  it('is not corrected for NT hours that were set after it', async () => {
    const { staff, operatorId } = await makeOperator(undefined, '0107/2018/E');
    const point = await makeNetworkPoint(operatorId, { contracts: [{ ...SHOP_CONTRACT, rate: 'C4' }] });
    const setNt = (from, to) =>
      db.operator.update({ where: { id: operatorId }, data: { ntHours: { 8: [{ from, to }] } } });
    await setNt('12:00', '20:00');
    await makeBill({ staff, ...point });
    // These hold the hour that 30 March lacks.
    await setNt('00:00', '08:00');
    expect((await loadRun(staff, (await runNow(staff, { period })).id)).points.unchanged).toBe(1);
  });

  it('is cancelled when the supply is ended before it, and billed anew when that is undone', async () => {
    const world = await makeWorld();
    await makeBill(world);
    for (const endedOn of ['2025-02-28', null]) {
      await db.networkPoint.update({ where: { id: world.networkPointId }, data: { endedOn } });
      await runNow(world.staff, { period });
      await runNow(world.staff, { period });
    }
    const { rows } = await listBills(world.staff);
    expect(rows.map(({ kind, gross }) => `${kind} ${gross}`)).toEqual([
      'correction 76.40',
      'cancellation -76.40',
      'bill 76.40',
    ]);
    expect((await downloadBill(world.staff, rows[1].id, 'sk')).name).toBe(`faktura-${YEAR}000002.pdf`);
  });

  it('has a PDF with both parties, and an agent’s download is audited', async () => {
    const world = await makeWorld();
    const { billId } = await makeBill(world);
    const { text } = await extractText((await downloadBill(world.support, billId, 'sk')).bytes, { mergePages: true });
    for (const part of [
      world.operatorName,
      `Customer of Point ${world.mark}`,
      world.eic,
      '76,40',
      'nezahrnuté',
      'A.III.a',
    ])
      expect(text).toContain(part);
    expect(await db.auditEntry.count({ where: { actorId: world.support.userId, subjectId: billId } })).toBe(1);
  });
});

it('picks a levy’s band by what last year’s bills come to, corrections included', async () => {
  const world = await makeWorld();
  const bands = [{ upToMwh: '10', value: '15.9' }, { value: '11.9' }];
  await db.levy.create({
    data: {
      operatorId: world.operatorId,
      kind: 'tps',
      from: '2026-01-01',
      to: '2026-12-31',
      bands,
      source: 'Test',
      secondary: false,
    },
  });
  await makeBill(world, { period: '2025', kw: 1 });
  await makeBill(world, { period, kw: 2 });
  await db.upload.deleteMany({ where: { pointId: world.networkPointId } });
  const { document } = await loadBill(world.staff, (await makeBill(world, { period: '2026-01', kw: 5 })).billId);
  // 8760 hours at 1 kW, and March's 743 kWh more.
  expect([document.inputs.request.levies.yearlyKwh, document.words.en.levies[1].unitPrice]).toEqual(['9503', '15.9']);
});

it('takes a period’s terms where the decision has them, and carries the trial RK to the next month', async () => {
  const { staff, operatorId } = await makeWorld();
  const point = { voltage: 'VN', metering: 'A', mrkKw: '600', rk: { kw: '500', type: '12m' } };
  const { networkPointId: pointId } = await makeNetworkPoint(operatorId, {
    contracts: [{ from: '2025-01-01', rate: 'X2', point }],
  });
  for (const from of ['2025-03-01', '2025-04-01'])
    await saveTerms(staff, { pointId, from, terms: { regime: 'trial' } });
  await expect(saveTerms(staff, { pointId, from: '2025-03-02', terms: {} })).rejects.toThrow('noPeriod');
  await expect(saveTerms(staff, { pointId, from: '2025-03-01', terms: { bothFeedersDays: 2 } })).rejects.toThrow(
    'terms.bothFeedersDays',
  );

  await readAt(pointId, 300);
  const { billId } = await makeBill({ staff, networkPointId: pointId }, { period: '2025-04', kw: 150 });
  // 0198 A.I.l.6: March's 300 kW × 6.1620.
  expect((await loadBill(staff, billId)).document.words.en.lines[0].amount).toBe('1848.60');
});
