import { beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { addMonths } from '@/lib/core/calendar';
import { makePrivatePoint, makeUser, makeWorld } from '@/test/factories';
import { month } from '@/test/pricing';
import { db } from '../platform/db';
import { saveContract } from '../points/contracts';
import { storeReadings } from '../points/store-readings';
import { loadPortfolio } from './load-portfolio';
import { checkAllPlansHandler, checkPlanHandler, watchPlans } from './watch-plans';

let world, customer;
beforeAll(() => () => vi.useRealTimers());
beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-06-10T10:00Z'), shouldAdvanceTime: true });
  world = await makeWorld();
  ({ customer } = world);
  await db.user.update({ where: { id: customer.userId }, data: { locale: 'en' } });
});

const contract = (from, kw) => ({
  from,
  rate: 'X2',
  point: { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw, type: '12m' } },
});
const store = (pointId, first, peaks) => {
  const totals = peaks.map((kw, index) =>
    month(addMonths(first, index), { kwh: String(kw * 300), peakKw: String(kw) }),
  );
  return storeReadings(db, { pointId, name: first, data: { totals }, uploadedById: null });
};
async function plant(since, rkKw, peakKw) {
  const contracts = [contract(since, rkKw)];
  const id = await makePrivatePoint(world.organisationId, world.operatorId, { name: 'Hall', contracts });
  await store(id, '2025-04', Array(12).fill(peakKw));
  return id;
}

/** Runs the checks that are waiting, and gives the mail that `user` has been sent. */
async function mailTo(user = customer) {
  const jobs = await db.$queryRaw`DELETE FROM pgboss.job WHERE name = 'check-plan' RETURNING data`;
  for (const { data } of jobs) await checkPlanHandler.run(data);
  const mails = await db.$queryRaw`SELECT data FROM pgboss.job WHERE name = 'mail' AND data ->> 'to' = ${user.email}`;
  return mails.map(({ data }) => data);
}

it('mails once when new readings call for a higher RK, and only to whoever asked', async () => {
  const colleague = await makeUser('customer', { organisationId: world.organisationId });
  const id = await plant('2025-02-01', '440', 400);
  await watchPlans(customer, { wanted: true });
  expect(await mailTo()).toEqual([]);

  await store(id, '2026-04', [560, 570]);
  const [mail, ...more] = await mailTo();
  expect([mail.subject, more]).toEqual(['Hall: Capacity too low for next month', []]);
  expect(mail.text).toMatch(/Raise the RK to \d+\skW\. Ask by 30 Jun 2026, for 1 Jul 2026/);
  expect(mail.text).toContain(`/account/points/${id}/advice`);

  vi.setSystemTime(new Date('2026-07-05T10:00Z'));
  await store(id, '2026-06', [565]);
  await checkAllPlansHandler.run({});
  await watchPlans(customer, { wanted: false });
  await watchPlans(customer, { wanted: true });
  expect([(await mailTo()).length, await mailTo(colleague)]).toEqual([1, []]);
});

it('sends nothing once the member has turned it off, or the RK has been raised', async () => {
  const id = await plant('2025-02-01', '300', 400);
  await watchPlans(customer, { wanted: true });
  await watchPlans(customer, { wanted: false });
  expect(await mailTo()).toEqual([]);
  await saveContract(db, id, contract('2026-07-01', '440'));
  await watchPlans(customer, { wanted: true });
  expect(await mailTo()).toEqual([]);
});

it('tells of a window as it nears its end, if the plan lowers the RK', async () => {
  await plant('2025-09-01', '700', 300);
  const fitting = await plant('2025-09-01', '330', 300);
  await watchPlans(customer, { wanted: true });
  expect(await mailTo()).toEqual([]);

  vi.setSystemTime(new Date('2026-08-02T10:00Z'));
  await checkAllPlansHandler.run({});
  expect(await mailTo()).toMatchObject([{ text: expect.stringContaining('Ask for a lower RK by 31 Aug 2026') }]);
  const { alerts } = (await loadPortfolio(customer, Infinity, fitting))[0];
  expect(alerts.map(({ kind }) => kind)).not.toContain('window');
});
