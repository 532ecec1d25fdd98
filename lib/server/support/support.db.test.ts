import { describe, expect, it } from 'vitest';
import { sum } from '@/lib/core/decimal';
import { worded } from '@/lib/i18n/say';
import { makeBill, putReadings } from '@/test/bills';
import { steadyProfile } from '@/test/steady-profile';
import { makeNetworkPoint, makeUser, makeWorld } from '@/test/factories';
import { listAudit } from '../platform/audit-log';
import { db } from '../platform/db';
import { askQuestion, followUp } from './ask-question';
import { loadBillReadings } from './bill-readings';
import { checkTypedInvoice } from './check-typed-invoice';
import { listOtherBills } from './compare-bills';
import { explainBill, replyTo } from './explain-bill';
import { listCases } from './list-cases';
import { openCustomer } from './open-customer';
import { openPoint } from './open-point';
import { prefillCheck } from './prefill-check';
import { listQuestions, readCase } from './read-case';
import { search } from './search';
import { addNote, answerCase, openCase, setCaseStatus } from './work-case';

const refusedWith = (key) => ({ problems: [{ message: { messageKey: key } }] });
const mailTo = async (address) =>
  db.$queryRaw`SELECT data->>'text' AS text FROM pgboss.job WHERE name = 'mail' AND data->>'to' = ${address} AND data->>'subject' LIKE 'An answer%'`;

describe('search', () => {
  it('finds by name with or without accents, IČO, EIC and bill number, within the operator', async () => {
    const [world, other] = [await makeWorld(), await makeWorld()];
    const { billId, number } = await makeBill(world);
    await makeBill(other);
    const data = { name: 'Pekáreň Ľubovňa', ico: '31234567' };
    for (const { customerId } of [world, other]) await db.customer.update({ where: { id: customerId }, data });
    const ids = async (q) =>
      Object.values(await search(world.support, { q })).flatMap(({ rows }) => rows.map(({ id }) => id));

    for (const q of ['lubovna pekaren', 'PEKÁREŇ', '31 234 567']) expect(await ids(q)).toEqual([world.customerId]);
    expect(await ids(world.eic.toLowerCase())).toEqual([world.networkPointId]);
    expect(await ids('pekaren point')).toEqual([world.networkPointId]);
    expect(await ids(number)).toEqual([billId]);
    for (const q of ['%', '_', ' ', other.eic]) expect(await ids(q)).toEqual([]);
  });

  it('shows a few of each kind, and all of one by pages', async () => {
    const { operatorId, support } = await makeWorld();
    const names = Array.from({ length: 27 }, (_, index) => `Mlyn ${String(index).padStart(2, '0')}`);
    await db.customer.createMany({ data: names.map((name) => ({ operatorId, name, address: 'Test' })) });
    const found = async (query) => {
      const { rows, hasNext } = (await search(support, { q: 'mlyn', ...query })).customers;
      return [rows.map(({ name }) => name), hasNext];
    };
    expect(await found({})).toEqual([names.slice(0, 5), true]);
    expect(await found({ kind: 'customers', page: '2' })).toEqual([names.slice(25), false]);
  });
});

describe('a bill explained', () => {
  it('differs from the month before and from last year by causes that add up to the bills', async () => {
    const world = await makeWorld();
    const lastYear = await makeBill(world, { period: '2025-03', kw: 2 });
    const previous = await makeBill(world, { period: '2026-02', kw: 2 });
    const { billId } = await makeBill(world, { period: '2026-03', kw: 20 });
    const gross = async (id) => (await db.bill.findUniqueOrThrow({ where: { id } })).gross.toFixed(2);

    for (const [against, other] of [
      [undefined, previous],
      [lastYear.billId, lastYear],
    ]) {
      const { baselines, compared } = (await explainBill(world.customer, billId, against)).comparison;
      expect(baselines.map(({ relation, id }) => [relation, id])).toEqual([
        ['previous', previous.billId],
        ['lastYear', lastYear.billId],
      ]);
      const { before, after, causes } = compared.waterfall;
      expect([before, after]).toEqual([await gross(other.billId), await gross(billId)]);
      expect(sum([before, ...causes.map(({ amount }) => amount)]).toFixed(2)).toBe(after);
      // 20 kW against the 16.4545 kW of 3 × 25 A: 3.5455 × 99.5818.
      expect(causes.find(({ cause }) => cause === 'overruns').amount).toBe('353.07');
    }
  });

  it('compares whole periods where a bill was corrected', async () => {
    const world = await makeWorld();
    await makeBill(world, { period: '2025-03', kw: 2 });
    const correction = await makeBill(world, { period: '2025-03', kw: 1 });
    const april = await makeBill(world, { period: '2025-04', kw: 1 });
    // 743 kWh: 16.52 + 18.19 + 5.38, and 20 % VAT; twice the energy made 76.40.
    expect((await explainBill(world.support, april.billId)).comparison.compared.waterfall.before).toBe('48.11');
    const corrected = await explainBill(world.support, correction.billId);
    expect(corrected.comparison.compared.waterfall).toMatchObject({ before: '76.40', difference: '-28.29' });
    expect(replyTo(corrected, 'Agent').en).toContain('by -€28.29');
  });

  it('is never compared with another customer’s', async () => {
    const world = await makeWorld();
    const { billId } = await makeBill(world);
    const foreign = await makeBill({ ...world, ...(await makeNetworkPoint(world.operatorId)) });
    for (const reader of [world.support, world.customer]) {
      const { comparison } = await explainBill(reader, billId, foreign.billId);
      expect(comparison).toEqual({ baselines: [], unavailable: true });
      expect((await listOtherBills(reader, { id: billId, q: foreign.number, page: 1 })).rows).toEqual([]);
    }
  });

  it('has a reply in each language, about the whole of it or one line', async () => {
    const world = await makeWorld();
    await makeBill(world, { period: '2025-02', kw: 2 });
    const explained = await explainBill(world.support, (await makeBill(world, { kw: 20 })).billId);
    const { sk, en } = replyTo(explained, 'Agent');
    expect(en).toMatch(/The difference is made up of:\n• \+€\d+\.\d\d: Consumption went/);
    expect(en).toContain('that would have saved €353.07');
    expect(sk).toMatch(/^Dobrý deň,[^]*Prekročenie MRK: 353,07[^]*s ističom 3 × 32 A[^]*S pozdravom\nAgent\n/);
    const { en: ofEnergy } = replyTo(explained, 'Agent', 1);
    expect(ofEnergy).toContain('14,860 kWh');
    expect(ofEnergy).not.toMatch(/353\.07|difference/);
  });

  it('says when its readings have changed since', async () => {
    const world = await makeWorld();
    const { billId: id } = await makeBill(world);
    expect((await loadBillReadings(world.customer, { id })).changed).toBe(false);
    await putReadings(world.networkPointId, { profile: steadyProfile('2025-03', 3) });
    expect((await loadBillReadings(world.customer, { id })).changed).toBe(true);
  });
});

describe('a case', () => {
  async function asked() {
    const world = await makeWorld();
    const { billId } = await makeBill(world);
    return { ...world, billId, ...(await askQuestion(world.customer, { billId, line: 0, text: 'Why?' }, 'en')) };
  }

  it('goes from question to mailed answer and back, and its notes stay inside', async () => {
    const { id, customer, support, customerId, billId } = await asked();
    await addNote(support, { id, text: 'Secret note' });
    await openCase(support, { customerId, billId, subject: 'Secret call', text: 'Secret' });
    await answerCase(support, { id, text: 'Because {of} <this>.', seen: 2 });

    const { rows } = await listQuestions(customer);
    expect(rows).toMatchObject([{ status: 'answered', entries: [{ text: 'Why?' }, { kind: 'answer' }] }]);
    const mails = await mailTo(customer.email);
    expect(mails).toEqual([{ text: expect.stringMatching(`^Because {of} <this>.[^]*/account/bills/${billId}`) }]);
    expect(JSON.stringify([rows, mails, await listAudit(customer, { page: '1' }, 'en')])).not.toMatch(/secret|note/i);

    await setCaseStatus(support, { id, status: 'closed' });
    await followUp(customer, { id, text: 'And now?' });
    const { status, entries } = await readCase(support, id);
    expect([status, entries.map(({ kind }) => kind)]).toEqual(['open', ['question', 'note', 'answer', 'question']]);
  });

  it('takes one of two answers sent at once, and none past an unread message', async () => {
    const { id, customer, support } = await asked();
    const answer = (seen) => answerCase(support, { id, text: 'Answer', seen });
    const outcomes = await Promise.allSettled([answer(1), answer(1)]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    await followUp(customer, { id, text: 'More' });
    await expect(answer(2)).rejects.toMatchObject(refusedWith('support.refusal.newMessage'));
  });

  it('sends nothing to an account that has lost the point', async () => {
    const { id, customer, support, privatePointId } = await asked();
    await db.privatePoint.update({ where: { id: privatePointId }, data: { networkPointId: null, linkedAt: null } });
    await expect(answerCase(support, { id, text: 'Answer', seen: 1 })).rejects.toMatchObject(
      refusedWith('support.refusal.nobodyToAnswer'),
    );
    expect(await mailTo(customer.email)).toEqual([]);
  });

  it('is refused for a line that the bill lacks, or where nobody could answer', async () => {
    const { customer, billId, support } = await asked();
    const ask = (line) => askQuestion(customer, { billId, line, text: 'Why?' }, 'en');
    await expect(ask(99)).rejects.toMatchObject(refusedWith('support.refusal.noLine'));
    await db.user.updateMany({ where: { operatorId: support.operatorId }, data: { disabledAt: new Date() } });
    await expect(ask(0)).rejects.toMatchObject(refusedWith('support.refusal.noDesk'));
  });
});

describe('an invoice check', () => {
  it('starts from the point’s contract and latest month, and names the likely mistake', async () => {
    const world = await makeWorld();
    await putReadings(world.networkPointId, { profile: steadyProfile('2025-03', 2) });
    const { request, kinds, from, warnings } = await prefillCheck(world.customer, { pointId: world.privatePointId });
    expect({ from, kinds, warnings }).toEqual({
      from: '2025-03-01',
      kinds: ['capacity', 'energy', 'losses'],
      warnings: [],
    });

    // 3 × 32 A × 0.2202 in place of 3 × 25 A.
    const invoice = Object.entries({ capacity: '21.14', energy: '36.39', losses: '10.76' }).map(([kind, amount]) => ({
      kind,
      amount,
    }));
    const { totals, findings, reply } = worded('en', await checkTypedInvoice(world.support, { ...request, invoice }));
    expect(totals).toEqual({ invoiced: '68.29', expected: '63.67', difference: '4.62' });
    expect(findings).toMatchObject([{ cause: 'breaker-band', why: expect.stringContaining('3x32') }]);
    expect(reply.sk).toContain('pásmo ističa');
  });

  it('leaves the consumption to be typed where readings do not cover the days', async () => {
    const world = await makeWorld();
    await putReadings(world.networkPointId, { profile: steadyProfile('2025-03', 2) });
    const days = { from: '2025-03-01', to: '2025-04-30' };
    const prefill = worded('en', await prefillCheck(world.support, { pointId: world.networkPointId, days }));
    expect(prefill.request.usage).toEqual([]);
    expect(prefill.warnings).toEqual([expect.stringContaining('1 Apr 2025 – 30 Apr 2025')]);
  });
});

it('audits each of an agent’s views, and none of the customer’s own', async () => {
  const world = await makeWorld();
  const { customer, customerId, networkPointId: pointId, operatorId } = world;
  const earlier = await makeBill(world, { period: '2025-02' });
  const { billId: id } = await makeBill(world);
  const question = await askQuestion(customer, { billId: id, text: 'Why?' }, 'en');
  const views = [
    [(agent) => search(agent, { q: world.eic }), [operatorId]],
    [(agent) => openCustomer(agent, customerId), [customerId]],
    [(agent) => openPoint(agent, pointId), [pointId]],
    [(agent) => explainBill(agent, id), [id, earlier.billId]],
    [(agent) => loadBillReadings(agent, { id }), [id]],
    [(agent) => listOtherBills(agent, { id, q: '', page: 1 }), [customerId]],
    [(agent) => prefillCheck(agent, { pointId }), [pointId]],
    [(agent) => listCases(agent, 'open'), [operatorId]],
    [(agent) => readCase(agent, question.id), [question.id]],
  ] as const;
  const seenBy = async ({ userId }) =>
    (await db.auditEntry.findMany({ where: { actorId: userId, operatorId } })).map(({ subjectId }) => subjectId).sort();
  for (const [view, subjects] of views) {
    const agent = await makeUser('support', { operatorId });
    await view(agent);
    expect(await seenBy(agent), String(view)).toEqual(subjects.toSorted());
  }
  await explainBill(customer, id);
  expect(await seenBy(customer)).toEqual([question.id]);
});
