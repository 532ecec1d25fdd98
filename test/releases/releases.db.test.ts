import fs from 'node:fs';
import path from 'node:path';
import { extractText } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { quote } from '@/lib/pricing/quote';
import { toActor } from '@/lib/server/platform/identity/actor';
import { signIn } from '@/lib/server/auth/sign-in';
import { downloadBill, downloadUbl } from '@/lib/server/billing/download-bill';
import { findOutdated } from '@/lib/server/billing/find-outdated';
import { loadBill, pricingOf } from '@/lib/server/billing/load-bill';
import { runNow } from '@/lib/server/billing/start-run';
import { compareRequest } from '@/lib/server/compare/compare-request';
import { db } from '@/lib/server/platform/db';
import { sendMail } from '@/lib/server/platform/mail';
import { msg } from '@/lib/i18n/message';
import { currentKey } from '@/lib/i18n/renamed-keys';
import { openPassage } from '@/lib/server/decisions/open-passage';
import { openVersion } from '@/lib/server/decisions/open-version';
import { loadReadings } from '@/lib/server/points/load-readings';
import { exportSavedComparison, listComparisons } from '@/lib/server/account/comparisons';
import { listRequests } from '@/lib/server/account/list-requests';
import { loadPortfolio } from '@/lib/server/account/load-portfolio';
import manifest from '@/package.json';
import { checkBackup, restoreBackup } from '@/scripts/backup/restore-backup';
import { withConnection } from '@/scripts/database/connection';
import { prepareDatabase } from '@/scripts/launch/database';
import { makeBill } from '../bills';
import { freshDatabase } from '../databases';
import { PASSWORD, SHOP_CONTRACT } from '../factories';
import { BUYER, SELLER } from '../particulars';
import { steadyProfile } from '../steady-profile';
import { DRAFT, PUBLISHED } from './fill';

const fixtures = fs.readdirSync(import.meta.dirname).filter((name) => name.endsWith('.jsonl.gz'));

test('this version has a fixture, which `npm run db:fixture` writes', () => {
  expect(fixtures).toContain(`${manifest.version}.jsonl.gz`);
});

describe.each(fixtures)('the database of %s, restored and migrated', (fixture) => {
  const isFirst = fixture.startsWith('0.1.0');
  let customer, staff, networkPointId;
  const bills = () => db.bill.findMany({ orderBy: { number: 'asc' } });

  beforeAll(async () => {
    await db.$disconnect();
    process.env.DATABASE_URL = await freshDatabase('empty');
    const backup = await checkBackup(path.join(import.meta.dirname, fixture));
    await withConnection(process.env.DATABASE_URL, (client) => restoreBackup(client, backup));
    await prepareDatabase();
    customer = toActor(await db.user.findFirstOrThrow({ where: { role: 'customer' } }));
    staff = toActor(await db.user.findFirstOrThrow({ where: { role: 'staff' } }));
    networkPointId = (await db.bill.findFirstOrThrow()).pointId;
  });

  test('keeps its rows', async () => {
    const expected = {
      ...{ user: 4, account: 4, twoFactor: 1, organisation: 1, customer: 1, networkPoint: 1, privatePoint: 2 },
      ...{ contract: 3, upload: 3, profileMonth: 2, usageTotal: 1, meterReading: 2, periodTerms: 1 },
      ...{ decisionSource: 2, claim: 1, changeRequest: 1, savedComparison: 1 },
      ...{ billRun: 2, billRunItem: 2, bill: 2, supportCase: 1, caseMessage: 2 },
      ...(!isFirst && {
        ...{ customer: 2, networkPoint: 2, contract: 4, meter: 1, sentReading: 1, usageConfirmation: 1, ntSchedule: 1 },
        ...{ ownTariff: 1, pointService: 1, billHandover: 1, planWatch: 1, planNotice: 1 },
      }),
    };
    for (const [model, rows] of Object.entries(expected)) expect(await db[model].count(), model).toBe(rows);
    expect(await db.decisionVersion.count({ where: { operatorId: staff.operatorId } })).toBe(3);
    const actions = (await db.auditEntry.findMany()).map(({ action }) => currentKey(action));
    for (const [action, rows] of Object.entries({ 'decisions.editor.audit.published': 1, 'billing.audit.run': 2 }))
      expect(
        actions.filter((stored) => stored === action),
        action,
      ).toHaveLength(rows);
  });

  test('lets each role sign in', async () => {
    const areas = [];
    for (const { email } of await db.user.findMany())
      areas.push((await signIn(new Headers(), { email, password: PASSWORD }, 'en')).goTo);
    expect(areas.sort()).toEqual(['/account', '/admin', '/operator', '/support']);
  });

  test('goes on mailing every account', async () => {
    const words = msg('server.mail.reset.subject');
    const users = await db.user.findMany();
    for (const { email } of users) await sendMail(db, { to: email, locale: 'en', subject: words, text: words });
    const held = await db.$queryRaw`SELECT data ->> 'to' AS "to" FROM pgboss.job WHERE data ->> 'heldFor' IS NOT NULL`;
    expect([users.length, held]).toEqual([4, []]);
  });

  // 0198/2021/E, A.III.a: 75 A × 0.2202 = 16.52, and 743 hours at 0.024486 + 0.007238 a kWh, with 20 % VAT.
  // At 2 kW that is 36.39 + 10.76, and at 3 kW 54.58 + 16.13.
  test('shows a bill and its correction as they were issued', async () => {
    const [first, second] = await Promise.all((await bills()).map(({ id }) => loadBill(customer, id)));
    expect(first.document.totals).toEqual({ net: '63.67', vat: '12.73', gross: '76.40' });
    expect(second.document.totals).toEqual({ net: '87.23', vat: '17.45', gross: '104.68' });
    expect(second.document.due).toEqual({ net: '23.56', vat: '4.72', gross: '28.28' });
    expect(first.correctedBy).toEqual({ id: second.id, number: second.number });

    const { decision, request, others } = await pricingOf(first.document);
    expect(quote(decision, request, others).total).toBe('63.67');
    const { text } = await extractText((await downloadBill(customer, second.id, 'sk')).bytes, { mergePages: true });
    for (const printed of [first.number, second.number, '54,58', '28,28']) expect(text).toContain(printed);
  });

  // The sample's III.a: 75 A × 0.24, and 1,000 kWh at 0.026 + 0.0079.
  test('prices the published decision, opens its text, and keeps the draft a draft', async () => {
    const { rate, point } = SHOP_CONTRACT;
    const usage = [{ from: '2030-01-01', to: '2030-01-31', kwh: '1000' }];
    expect((await compareRequest({ decision: PUBLISHED, rate, point, usage })).current.total).toBe('51.90');
    const { lines, passages } = await openPassage(PUBLISHED, 'III.b');
    expect(lines[passages[0].from - 1]).toBe('b) Sadzba C9');

    const { id } = await db.decisionVersion.findFirstOrThrow({ where: { status: 'draft' } });
    expect((await openVersion(staff, id)).draft.decision.number).toBe(DRAFT);
    expect(await openPassage(DRAFT)).toBeUndefined();
  });

  test('reads quarter-hours, totals and registers', async () => {
    expect((await loadReadings(db, networkPointId)).profile).toMatchObject(steadyProfile('2025-03', 3));
    const { id } = (await loadPortfolio(customer)).find(({ link }) => link === 'claimed');
    expect(await loadReadings(db, id)).toMatchObject({
      totals: [{ from: '2025-01-01', to: '2025-01-31', kwh: '1000' }],
      meterReadings: [{ vtKwh: '18240.5' }, { vtKwh: '19415' }],
    });
  });

  // 16.52 as above, and 24.49 + 7.24 for 1,000 kWh.
  test('lists the request, and reopens the saved comparison', async () => {
    expect(await listRequests(customer)).toMatchObject({ rows: [{ change: { breaker: '3x20' }, status: 'pending' }] });
    const [saved] = (await listComparisons(customer)).rows;
    expect(saved).toMatchObject({ name: 'Január', best: { rate: 'C2-X3', total: '48.25' } });
    expect((await exportSavedComparison(customer, saved.id, 'en')).name).toBe('Január.xlsx');
  });

  test('bills nothing twice, and corrects an old bill', async () => {
    await runNow(staff, { period: '2025-03' });
    expect(await bills()).toHaveLength(2);
    expect(await findOutdated(staff, 60_000)).toMatchObject({ bills: [], pending: 0 });
    const oldUbl = downloadUbl(customer, (await bills())[0].id, 'en');
    const correct = () => makeBill({ staff, networkPointId }, { period: '2025-03', kw: 2 });
    if (isFirst) {
      await expect(oldUbl).rejects.toThrow('lacks.text');
      await expect(correct()).rejects.toThrow('The law requires particulars of yours');
      await db.operator.update({ where: { id: staff.operatorId }, data: SELLER });
      await db.customer.updateMany({ data: BUYER });
    } else expect(String((await oldUbl).bytes)).toContain('"EUR">76.40</cbc:PayableAmount>');
    const { billId } = await correct();
    expect(String((await downloadUbl(customer, billId, 'en')).bytes)).toContain('"EUR">28.28</cbc:PayableAmount>');
    expect((await loadBill(staff, billId)).document.due).toEqual({ net: '-23.56', vat: '-4.72', gross: '-28.28' });
  });
});
