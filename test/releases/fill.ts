import { addMonths } from '@/lib/core/calendar';
import { requestReset } from '@/lib/server/auth/reset-password';
import { db } from '@/lib/server/platform/db';
import { importDecision } from '@/lib/server/decisions/import-decision';
import { publishDraft } from '@/lib/server/decisions/publish-draft';
import { inviteColleague } from '@/lib/server/account/organisation/team';
import { addOwnReading } from '@/lib/server/account/edit-readings';
import { fileRequest } from '@/lib/server/account/file-request';
import { loadPortfolio } from '@/lib/server/account/load-portfolio';
import { saveComparison } from '@/lib/server/account/save-comparison';
import { startTwoFactor } from '@/lib/server/profile/two-factor';
import { today } from '@/lib/server/platform/today';
import { makeBill, putReadings } from '../bills';
import { review, textFor } from '../decisions';
import {
  cookieOf,
  makeNetworkPoint,
  makePrivatePoint,
  makeWorld,
  newEic,
  PASSWORD,
  SHOP_CONTRACT,
  type World,
} from '../factories';

// Everything here is invented. releases.db.test.ts expects these figures of every release, so add but do not change.

export const PUBLISHED = '9001/2030/E';
export const DRAFT = '9002/2030/E';

async function fillDecisions(world: World): Promise<void> {
  const { id } = await importDecision(world.staff, await textFor(world, PUBLISHED));
  await publishDraft(world.staff, await review(world.staff, id));
  await importDecision(world.staff, await textFor({ ...world, decision: PUBLISHED }, DRAFT));
}

async function fillBills(world: World): Promise<void> {
  const { operatorId, customerId, organisationId, networkPointId: pointId } = world;
  const { billId } = await makeBill(world, { period: '2025-03', kw: 2 });
  await makeBill(world, { period: '2025-03', kw: 3 });
  const prices = [{ from: '2031-01-01', charges: [{ name: 'Elektrina', per: 'kWh', price: '0.15' }], excise: true }];
  const { id: tariffId } = await db.ownTariff.create({ data: { operatorId, name: 'Vymyslený cenník', prices } });
  await db.pointService.create({ data: { pointId, from: '2031-01-01', imbalance: true, tariffId } });
  await db.billMail.create({ data: { billId, to: 'buyer@example.com', status: 'sent', ticket: 'invented' } });
  await db.billHandover.create({ data: { billId, kind: 'zip', by: 'Test staff' } });
  await db.periodTerms.create({ data: { pointId, from: '2025-05-01', terms: { regime: 'emergency' } } });
  const messages = [
    { kind: 'question', authorId: world.customer.userId, text: 'Vymyslená otázka' },
    { kind: 'answer', authorId: world.support.userId, text: 'Vymyslená odpoveď' },
  ] as const;
  await db.supportCase.create({
    data: {
      ...{ operatorId, customerId, organisationId, billId, line: 0, subject: 'Vymyslený prípad', status: 'answered' },
      messages: { create: [...messages] },
    },
  });
}

async function fillPortal({ customer, organisationId, operatorId, decision }: World): Promise<void> {
  const eic = newEic();
  const id = await makePrivatePoint(organisationId, operatorId, { name: 'Sklad', eic });
  const usage = [{ from: '2025-01-01', to: '2025-01-31', kwh: '1000' }];
  await putReadings(id, { totals: usage });
  await addOwnReading(customer, { id, day: '2025-01-31', vtKwh: '18240.5' });
  await addOwnReading(customer, { id, day: '2025-02-28', vtKwh: '19415' });
  const claim = { eic, evidence: 'Vymyslený doklad' };
  await fileRequest(customer, { id, on: `${addMonths(today(), 3)}-01`, breaker: '3x20', note: null, claim });
  const { rate, point } = SHOP_CONTRACT;
  await saveComparison(customer, { name: 'Január', pointId: id, request: { decision, rate, point, usage } });
  await loadPortfolio(customer);
  await db.planWatch.create({ data: { userId: customer.userId } });
  await db.planNotice.create({ data: { userId: customer.userId, pointId: id, key: 'invented' } });
}

async function fillMeters({ operatorId }: World): Promise<void> {
  const { networkPointId: pointId } = await makeNetworkPoint(operatorId);
  await db.meter.create({ data: { pointId, from: '1990-01-01', number: '0001', multiplier: 40 } });
  await db.sentReading.create({ data: { pointId, day: '2025-01-31', vtKwh: 100 } });
  await db.usageConfirmation.create({ data: { pointId, from: '2025-01-01', to: '2025-01-31', kwh: '0' } });
  await db.billCheck.create({ data: { pointId, key: '', stale: [] } });
  await db.ntSchedule.create({
    data: { operatorId, from: '2025-06-01', hours: { 8: [{ from: '22:00', to: '06:00' }] } },
  });
}

async function fillAccounts({ customer, admin }: World): Promise<void> {
  await inviteColleague(customer, { email: 'colleague@example.com' }, 'sk');
  await requestReset(new Headers(), { email: admin.email });
  await startTwoFactor(new Headers({ cookie: cookieOf(admin) }), admin, { password: PASSWORD });
}

/** Puts rows in every table of a migrated and seeded database. */
export async function fillDatabase(): Promise<void> {
  const world = await makeWorld();
  for (const fill of [fillDecisions, fillBills, fillPortal, fillMeters, fillAccounts]) await fill(world);
}

export function emptyTables(contents: Record<string, string[]>): string[] {
  return Object.keys(contents).filter((name) => name.startsWith('public.') && contents[name]?.length === 0);
}
