import { read, utils } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { expect, it, onTestFinished, vi } from 'vitest';
import { makeBill } from '@/test/bills';
import { makeNetworkPoint, makeWorld } from '@/test/factories';
import { readXml } from '@/test/frozen-bills';
import { startMailServer } from '@/test/mail-server';
import { db } from '../../platform/db';
import { today } from '../../platform/today';
import { compareBills } from '../../support/compare-bills';
import { confirmAddresses, listUndivided } from '../confirm-addresses';
import { correctParticulars, findChangedParticulars } from '../correct-particulars';
import { downloadUbl } from '../download-bill';
import { exportBills } from '../export-bills';
import { findDeadlines, remindOfDeadlines } from '../find-deadlines';
import { findOutdated } from '../find-outdated';
import { loadBill } from '../load-bill';
import { saveOwnPrices } from '../supply/own-tariffs';
import { countUnanswered, setService } from '../supply/point-services';
import { handOverBills } from './hand-over';
import { listDeliveries, loadDelivery } from './list-deliveries';
import { billMailHandler } from './mail-bills';
import { sendBill, sendUnsent } from './send-again';

// March 2025 at 2 kW is 1,486 kWh: 63.67 € and 12.73 € of VAT.
const TODAY = { from: today(), to: today() };
const setCustomer = ({ customerId: id }, data) => db.customer.update({ where: { id }, data });
const jobOf = async ({ billId }) => {
  const { ticket } = await db.billMail.findUniqueOrThrow({ where: { billId } });
  return (await db.$queryRaw`SELECT data FROM pgboss.job WHERE name = 'bill-mail' AND data ->> 'ticket' = ${ticket}`)[0]
    .data;
};

it('mails each bill with both files, shows what failed and why, and sends again', async () => {
  const answers = { 'gone@example.com': '550 No such user', 'busy@example.com': '451 Come back later' };
  const server = await startMailServer((line) => answers[line.match(/^RCPT TO:<(.+)>/)?.[1]]);
  vi.stubEnv('SMTP_URL', server.url);
  vi.stubEnv('MAIL_FROM', 'sadzobnik@example.com');
  onTestFinished(() => void (server.close(), vi.unstubAllEnvs()));
  const world = await makeWorld();
  const { staff } = world;
  const mailOf = async ({ billId }) => (await loadDelivery(staff, billId)).mail;

  const unmailed = await makeBill(world, { period: '2025-02' });
  await expect(sendBill(staff, { id: unmailed.billId })).rejects.toThrow('noAddress');
  await setCustomer(world, { email: 'gone@example.com' });
  const bill = await makeBill(world);
  await billMailHandler.run(await jobOf(bill));
  expect(await mailOf(bill)).toMatchObject({ status: 'failed', problem: '550 No such user' });

  await setCustomer(world, { email: 'busy@example.com' });
  await sendBill(staff, { id: bill.billId });
  const busy = await jobOf(bill);
  await expect(billMailHandler.run(busy)).rejects.toThrow('451');
  expect(await mailOf(bill)).toMatchObject({ status: 'queued', problem: expect.stringContaining('Come back later') });
  await billMailHandler.onDead(busy);
  expect((await listDeliveries(staff, TODAY)).counts).toMatchObject({ all: 2, sent: 0, failed: 1, sendable: 2 });

  await setCustomer(world, { email: 'buyer@example.com' });
  expect(await sendUnsent(staff, TODAY)).toEqual({ count: 2 });
  for (const job of [busy, await jobOf(bill), await jobOf(bill)]) await billMailHandler.run(job);
  expect(await mailOf(bill)).toMatchObject({ status: 'sent', to: 'buyer@example.com', problem: null });
  expect(server.messages).toHaveLength(2);
  const attached = (extension) => {
    const part = server.messages[1]
      .split(/^--.*$/m)
      .find((text) => text.includes(`filename=faktura-${bill.number}.${extension}`));
    return Buffer.from(part.split('\r\n\r\n')[1], 'base64');
  };
  expect(attached('xml')).toEqual((await downloadUbl(staff, bill.billId, 'sk')).bytes);
  expect((await extractText(new Uint8Array(attached('pdf')), { mergePages: true })).text).toContain('76,40');
});

it('hands bills over as a ZIP and as one PDF, records only whole downloads, and exports across runs', async () => {
  const [world, other] = [await makeWorld(), await makeWorld()];
  const { staff } = world;
  const bills = [await makeBill(world), await makeBill(world, { kw: 1 }), await makeBill(world, { period: '2025-04' })];
  await makeBill(other);
  const march = { from: '2025-03-01', to: '2025-03-31', by: 'supplied' };
  const download = async (selection, kind) =>
    new Uint8Array(await new Response((await handOverBills(staff, selection, kind, 'sk')).body).arrayBuffer());

  const broken = (await handOverBills(staff, TODAY, 'zip', 'sk')).body.getReader();
  await broken.read();
  await broken.cancel();
  expect((await listDeliveries(staff, TODAY)).counts.pending).toBe(3);

  const files = unzipSync(await download(march, 'zip'));
  expect(Object.keys(files)).toEqual(
    bills.slice(0, 2).flatMap(({ number }) => [`faktura-${number}.pdf`, `faktura-${number}.xml`]),
  );
  expect(
    readXml(String(Buffer.from(files[`faktura-${bills[1].number}.xml`])))(
      'CreditNote/LegalMonetaryTotal/PayableAmount',
    ),
  ).toEqual(['28.29']);
  expect(Object.keys(unzipSync(await download({ ...TODAY, only: 'pending' }, 'zip')))).toHaveLength(2);

  const { text: pages } = await extractText(await download(TODAY, 'print'));
  const firstPages = pages.filter((page) => /\b1 \/ \d$/.test(page.trim()));
  expect(firstPages.map((page) => page.match(/aktúra (\d{10})/)[1])).toEqual(bills.map(({ number }) => number));
  expect((await loadDelivery(staff, bills[0].billId)).handovers).toMatchObject([
    { kind: 'zip', by: staff.name },
    { kind: 'print' },
  ]);

  const book = read((await exportBills(staff, TODAY, { format: 'xlsx', locale: 'en' })).body);
  const buyer = { 'Tax ID': '0000000002', 'Street and number': 'Testovacia 2', Postcode: '000 00', Town: 'Test' };
  expect(utils.sheet_to_json(book.Sheets[book.SheetNames[0]])).toMatchObject(
    [1486, -743, 1440].map((kWh) => ({ kWh, ...buyer })),
  );
});

it('blocks a one-line address until its split is confirmed, and puts a wrong name right once', async () => {
  const world = await makeWorld();
  const { staff } = world;
  await setCustomer(world, { address: 'Dlhá 88 01009 Žilina', street: null, postcode: null, city: null });
  await expect(makeBill(world)).rejects.toThrow('address in parts');
  await confirmAddresses(staff, { customers: await listUndivided(staff) });
  const { billId: id } = await makeBill(world);
  await expect(correctParticulars(staff, { id })).rejects.toThrow('amend.nothing');

  await setCustomer(world, { name: 'Right name' });
  expect(await findChangedParticulars(await loadBill(staff, id))).toMatchObject([{ after: 'Right name' }]);
  const results = await Promise.allSettled([correctParticulars(staff, { id }), correctParticulars(staff, { id })]);
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  const { correctedBy, document } = await loadBill(world.customer, id);
  expect(document.buyer).toMatchObject({ name: `Customer of Point ${world.mark}`, address: 'Dlhá 88, 010 09 Žilina' });
  expect((await loadBill(staff, correctedBy.id)).document).toMatchObject({
    buyer: { name: 'Right name' },
    due: { gross: '0.00' },
  });
  expect((await findOutdated(staff)).bills).toEqual([]);

  const later = await loadBill(staff, (await makeBill(world, { kw: 1 })).billId);
  expect(later.document).toMatchObject({
    due: { gross: '-28.29' },
    corrects: { id: correctedBy.id, original: `${today().slice(0, 4)}000001` },
  });
});

it('asks once about the imbalance, and explains what the operator’s own lines add', async () => {
  const world = await makeWorld();
  const { staff } = world;
  await makeBill(world);
  await makeNetworkPoint(world.operatorId);
  expect(await countUnanswered(staff)).toBe(2);
  const charges = [{ name: 'Elektrina', per: 'kWh', price: '0.1' }];
  const { id: tariffId } = await saveOwnPrices(staff, {
    name: 'Park',
    from: '2025-01-01',
    charges,
    excise: false,
    vatPercent: '19',
  });
  await setService(staff, { from: null, imbalance: true, tariffId });
  expect(await countUnanswered(staff)).toBe(0);
  const days = await db.pointService.findMany({ where: { tariffId }, orderBy: { from: 'asc' } });
  expect([days.map(({ from }) => from), (await findOutdated(staff)).bills]).toEqual([['1990-01-01', '2025-04-01'], []]);
  await setService(staff, { pointIds: [world.networkPointId], from: '2025-03-01', imbalance: true, tariffId });

  // 63.67 + 148.60, and 19 % of that: 40.33.
  expect((await findOutdated(staff)).bills).toMatchObject([{ difference: '176.20' }]);
  const { compared } = await compareBills(staff, await loadBill(staff, (await makeBill(world)).billId));
  expect(compared.waterfall).toMatchObject({
    difference: '176.20',
    causes: [
      { cause: 'own-lines', amount: '148.60' },
      { cause: 'vat', amount: '27.60' },
    ],
  });
});

it('warns of the fifteen days, and mails staff three days before they end', async () => {
  const world = await makeWorld();
  await makeBill(world, { period: '2025-02' });
  expect(await findDeadlines(world.operatorId, '2025-04-12')).toEqual([
    { period: '2025-03', suppliedOn: '2025-03-31', deadline: '2025-04-15', daysLeft: 3, points: 1 },
  ]);
  for (const day of ['2025-04-11', '2025-04-12']) await remindOfDeadlines(day);
  const mails =
    await db.$queryRaw`SELECT data ->> 'subject' AS subject FROM pgboss.job WHERE data ->> 'to' = ${world.staff.email}`;
  expect(mails).toEqual([{ subject: expect.stringContaining('by 15 Apr 2025') }]);
  await makeBill(world);
  expect(await findDeadlines(world.operatorId, '2025-04-12')).toEqual([]);
});
