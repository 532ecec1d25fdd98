import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { sampleProfile } from '@/lib/readings/samples';
import { makeBill } from '@/test/bills';
import { makeMember, makePrivatePoint, makeUser, makeWorld, SHOP_CONTRACT } from '@/test/factories';
import { db } from '../../platform/db';
import { storeReadings } from '../../points/store-readings';
import { saveComparison } from '../save-comparison';
import { readUploads } from '../../readings/read-uploads';
import { askQuestion } from '../../support/ask-question';
import { addNote, answerCase, openCase } from '../../support/work-case';
import { watchPlans } from '../watch-plans';
import { deleteOrganisation } from './delete-organisation';
import { exportData } from './export-data';
import { removeMember, setOwner } from './team';

async function exported(actor) {
  const files = unzipSync(new Uint8Array(await new Response(await exportData(actor, 'sk')).arrayBuffer()));
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, strFromU8(bytes)]));
}

it('always has an owner, and only an owner changes the team', async () => {
  const owner = await makeMember();
  const member = await makeUser('customer', { organisationId: owner.organisationId });
  await expect(removeMember(member, { id: owner.userId })).rejects.toThrow('ownersOnly');
  await expect(setOwner(member, { id: member.userId, isOwner: true })).rejects.toThrow('ownersOnly');
  await expect(deleteOrganisation(member)).rejects.toThrow('ownersOnly');
  await expect(removeMember(owner, { id: owner.userId })).rejects.toThrow('lastOwner');
  await setOwner(owner, { id: member.userId, isOwner: true });
  await removeMember(owner, { id: owner.userId });
  expect(await db.user.count({ where: { organisationId: owner.organisationId } })).toBe(1);
});

it('lets only one win of two owners who demote each other, and takes the loser’s word no more', async () => {
  const first = await makeMember();
  const owner = { organisationId: first.organisationId, isOwner: true };
  const [second, third] = [await makeUser('customer', owner), await makeUser('customer', owner)];
  const results = await Promise.allSettled([
    setOwner(first, { id: second.userId, isOwner: false }),
    setOwner(second, { id: first.userId, isOwner: false }),
  ]);
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  const loser = results[0].status === 'rejected' ? first : second;
  await expect(removeMember(loser, { id: third.userId })).rejects.toThrow('ownersOnly');
  await expect(deleteOrganisation(loser)).rejects.toThrow('ownersOnly');
});

it('exports its bills, comparisons and answered questions, and no word of an agent’s notes', async () => {
  const world = await makeWorld();
  const { customer, support, customerId, decision, mark } = world;
  const { billId, number } = await makeBill(world);
  const usage = [{ from: '2025-01-01', to: '2025-12-31', kwh: '1000' }];
  await saveComparison(customer, { name: 'Last year', request: { decision, point: SHOP_CONTRACT.point, usage } });
  const { id } = await askQuestion(customer, { billId, line: 0, text: 'Why?' }, 'en');
  await addNote(support, { id, text: 'Internal remark' });
  await answerCase(support, { id, text: 'Because.', seen: 2 });
  await openCase(support, { customerId, billId, subject: 'Internal call', text: 'Internal remark' });
  await watchPlans(customer, { wanted: true });
  const mailed = { userId: customer.userId, pointId: world.privatePointId, key: 'a matter' };
  await db.planNotice.create({ data: mailed });

  const files = await exported(customer);
  const { gross } = await db.bill.findUniqueOrThrow({ where: { id: billId } });
  expect(JSON.parse(files[`points/1-Point-${mark}/bills/${number}.json`])).toMatchObject({
    number,
    document: { due: { gross: gross.toFixed(2) } },
  });
  expect(JSON.parse(files['comparisons.json'])).toMatchObject([{ name: 'Last year', inputs: { usage } }]);
  expect(JSON.parse(files['questions.json'])).toMatchObject([
    { billId, line: 0, createdAt: expect.any(String), messages: [{ text: 'Why?' }, { text: 'Because.' }] },
  ]);
  expect(JSON.parse(files['reminders.json'])).toMatchObject([
    { email: customer.email, planWatch: { userId: customer.userId }, planNotices: [mailed] },
  ]);
  expect(Object.values(files).join()).not.toMatch(/Internal (remark|call)|support\.audit/);

  await deleteOrganisation(customer);
  expect(await db.bill.count({ where: { id: billId } })).toBe(1);
  expect(await db.supportCase.findUnique({ where: { id } })).toMatchObject({ organisationId: null });
});

it('exports its own data, with readings that can be uploaded again, and nothing else', async () => {
  const { customer, operatorId, customerId, organisationId, networkPointId, mark, eic } = await makeWorld();
  const profile = sampleProfile('plant');
  await storeReadings(db, { pointId: networkPointId, name: 'a.csv', data: { profile }, uploadedById: null });
  const texts = { question: 'Why so much?', note: 'An internal remark' } as const;
  const messages = { create: Object.entries(texts).map(([kind, text]) => ({ kind, text })) };
  await db.supportCase.create({ data: { operatorId, customerId, organisationId, subject: 'Bill', messages } });

  const files = await exported(customer);
  expect(files['organisation.json']).toContain(customer.email);
  expect(files['questions.json']).toContain(texts.question);
  expect(Object.values(files).join()).not.toMatch(/internal remark|password|token/i);
  const csv = files[`points/1-Point-${mark}/operator/quarter-hours.csv`];
  expect((await readUploads([new File([csv], 'export.csv')])).profile).toEqual(profile);

  const rival = await makeMember();
  await makePrivatePoint(rival.organisationId, operatorId, { eic, name: '../../x' });
  const theirs = await exported(rival);
  expect(Object.keys(theirs).filter((path) => path.startsWith('points/'))).toEqual([
    'points/1--x/point.json',
    'points/1--x/own/history.json',
  ]);
  expect(Object.values(theirs).join()).not.toMatch(new RegExp(`${mark}|${organisationId}|${networkPointId}`));
});

it('is deleted with all that the operator need not keep', async () => {
  const { customer, operatorId, organisationId, networkPointId, privatePointId } = await makeWorld();
  const request = { operatorId, organisationId, privatePointId, effectiveOn: '2030-01-01', change: { rate: 'C9' } };
  const { id } = await db.changeRequest.create({ data: { ...request, networkPointId, filedById: customer.userId } });
  await db.savedComparison.create({ data: { organisationId, name: 'Saved', inputs: {} } });
  await deleteOrganisation(customer);

  expect(await db.user.count({ where: { email: customer.email } })).toBe(0);
  expect(await db.savedComparison.count({ where: { organisationId } })).toBe(0);
  expect(await db.point.findMany({ where: { id: { in: [privatePointId, networkPointId] } } })).toMatchObject([
    { id: networkPointId },
  ]);
  expect(await db.changeRequest.findUnique({ where: { id } })).toMatchObject({ status: 'withdrawn', filedById: null });
  const log = JSON.stringify(await db.auditEntry.findMany({ where: { organisationId } }));
  expect(log).toContain('organisationDeleted');
  expect(log).not.toContain(customer.email);
});
