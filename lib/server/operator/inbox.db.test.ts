import { describe, expect, it } from 'vitest';
import { parseInput } from '@/lib/core/input';
import { makeNetworkPoint, makePrivatePoint, makeUser, makeWorld, newEic, SHOP_CONTRACT } from '@/test/factories';
import { makeClaim, makeRequest } from '@/test/operator';
import { db } from '../platform/db';
import { loadContracts, saveContract } from '../points/contracts';
import { decideClaim } from './decide-claim';
import { decideRequest, loadRequest } from './decide-request';
import { listInbox } from './list-inbox';
import { endLink } from './points';
import { verdictInput } from './verdict';

const approve = (id) => ({ id, status: 'approved', answer: null });
const reject = (id) => ({ id, status: 'rejected', answer: 'The revision report is missing.' });
const statusOf = async (id) => (await db.changeRequest.findUniqueOrThrow({ where: { id } })).status;
const linkOf = async (id) => (await db.privatePoint.findUniqueOrThrow({ where: { id } })).networkPointId;
const mailsTo = async ({ email }) =>
  (await db.$queryRaw`SELECT data FROM pgboss.job WHERE name = 'mail' AND data->>'to' = ${email}`).map(
    ({ data }) => data,
  );

describe('a change request', () => {
  it('becomes a dated contract of the operator’s point when approved, and the customer gets mail', async () => {
    const world = await makeWorld();
    const id = await makeRequest(world);
    await decideRequest(world.staff, approve(id));
    expect(await loadContracts(db, world.networkPointId)).toEqual([
      SHOP_CONTRACT,
      { ...SHOP_CONTRACT, from: '2026-03-01', point: { ...SHOP_CONTRACT.point, breaker: '3x20' } },
    ]);
    const [mail] = await mailsTo(world.customer);
    expect(mail.text).toContain('It applies from 1 Mar 2026.');
    expect(mail.text).toContain(`/account/requests/${id}`);
    expect(await db.auditEntry.count({ where: { subjectId: id, organisationId: world.organisationId } })).toBe(1);
    expect((await listInbox(world.staff, true)).requests.rows).toEqual([]);
  });

  it('is judged as of its Slovak filing day, however late it is decided', async () => {
    const world = await makeWorld();
    const point = { voltage: 'VN', metering: 'A', mrkKw: '800', rk: { kw: '450', type: '1m' } };
    const contracts = [{ from: '2025-01-01', rate: 'X2', point }];
    const { networkPointId } = await makeNetworkPoint(world.operatorId, { contracts });
    const privatePointId = await makePrivatePoint(world.organisationId, world.operatorId, { networkPointId });
    const file = (filedAt) =>
      makeRequest(
        { ...world, networkPointId, privatePointId },
        { on: '2025-06-01', change: { rk: { kw: '500', type: '1m' } }, filedAt },
      );
    const late = await file('2025-05-31T22:30:00Z');
    expect(await loadRequest(world.staff, late)).toMatchObject({ filedOn: '2025-06-01', ruling: { lawful: false } });
    await expect(decideRequest(world.staff, approve(late))).rejects.toMatchObject({ status: 409 });
    expect([await statusOf(late), await mailsTo(world.customer)]).toEqual(['pending', []]);

    await decideRequest(world.staff, approve(await file('2025-04-15T10:00:00Z')));
    expect((await loadContracts(db, networkPointId))[1].point.rk.kw).toBe('500');
  });

  it('never overwrites a contract that was recorded since', async () => {
    const world = await makeWorld();
    const id = await makeRequest(world);
    await saveContract(db, world.networkPointId, { ...SHOP_CONTRACT, from: '2026-03-01' });
    await expect(decideRequest(world.staff, approve(id))).rejects.toThrow('advice.lock.later');
  });

  it('waits for an earlier one of the same point', async () => {
    const world = await makeWorld();
    const later = await makeRequest(world, { on: '2027-06-01', change: { breaker: '3x16' } });
    const earlier = await makeRequest(world);
    await expect(decideRequest(world.staff, approve(later))).rejects.toThrow('earlierFirst');
    for (const id of [earlier, later]) await decideRequest(world.staff, approve(id));
    expect((await loadContracts(db, world.networkPointId)).map(({ point }) => point.breaker)).toEqual([
      '3x25',
      '3x20',
      '3x16',
    ]);
  });

  it('is rejected only with a reason, which the customer gets', async () => {
    const world = await makeWorld();
    const id = await makeRequest(world);
    expect(() => parseInput(verdictInput, { id, status: 'rejected', answer: ' ' })).toThrow(
      'answer: operator.refusal.needsReason',
    );
    await decideRequest(world.staff, reject(id));
    expect(await loadContracts(db, world.networkPointId)).toHaveLength(1);
    expect((await mailsTo(world.customer))[0].text).toContain('The revision report is missing.');
  });

  it('is decided once when two people decide at once', async () => {
    const world = await makeWorld();
    const [id, colleague] = [await makeRequest(world), await makeUser('staff', { operatorId: world.operatorId })];
    const results = await Promise.allSettled([
      decideRequest(world.staff, approve(id)),
      decideRequest(colleague, reject(id)),
    ]);
    expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual(['input: operator.refusal.alreadyDecided']);
    const approved = results[0].status === 'fulfilled';
    expect(await statusOf(id)).toBe(approved ? 'approved' : 'rejected');
    expect(await loadContracts(db, world.networkPointId)).toHaveLength(approved ? 2 : 1);
    expect(await mailsTo(world.customer)).toHaveLength(1);
  });

  it('is withdrawn when the point is unlinked', async () => {
    const world = await makeWorld();
    const id = await makeRequest(world);
    await endLink(world.staff, { id: world.networkPointId });
    expect([await statusOf(id), await linkOf(world.privatePointId)]).toEqual(['withdrawn', null]);
    expect((await mailsTo(world.customer))[0].subject).toContain('no longer linked');
  });
});

describe('a claim', () => {
  it('links the point, and lets its waiting request be decided', async () => {
    const world = await makeWorld();
    const claim = await makeClaim(world);
    const id = await makeRequest({ ...claim, networkPointId: null });
    expect((await loadRequest(world.staff, id)).waitsFor).toEqual({ kind: 'claims', id: claim.id });
    await expect(decideRequest(world.staff, approve(id))).rejects.toThrow('notLinked');
    await decideClaim(world.staff, approve(claim.id));
    expect(await linkOf(claim.privatePointId)).toBe(claim.networkPointId);
    await decideRequest(world.staff, approve(id));
    expect(await mailsTo(claim.member)).toHaveLength(2);
  });

  it('takes its waiting requests with it when rejected', async () => {
    const world = await makeWorld();
    const claim = await makeClaim(world);
    const id = await makeRequest({ ...claim, networkPointId: null });
    await decideClaim(world.staff, reject(claim.id));
    expect([await statusOf(id), await linkOf(claim.privatePointId)]).toEqual(['rejected', null]);
  });

  it('cannot take an unknown EIC, another operator’s, or a linked one', async () => {
    const [world, other] = [await makeWorld(), await makeWorld()];
    for (const [eic, key] of [
      [newEic(), 'unknownEic'],
      [other.eic, 'unknownEic'],
      [world.eic, 'taken'],
    ])
      await expect(decideClaim(world.staff, approve((await makeClaim(world, eic)).id))).rejects.toThrow(key);
    expect((await listInbox(world.staff, true)).claims.rows).toHaveLength(3);
  });

  it('goes to only one of two accounts approved at once', async () => {
    const world = await makeWorld();
    const first = await makeClaim(world);
    const claims = [first, await makeClaim(world, first.eic)];
    await Promise.allSettled(claims.map(({ id }) => decideClaim(world.staff, approve(id))));
    const rows = await db.claim.findMany({ where: { eic: first.eic }, orderBy: { status: 'asc' } });
    expect(rows.map(({ status }) => status)).toEqual(['pending', 'approved']);
    expect(await linkOf(rows[1].privatePointId)).toBe(first.networkPointId);
  });
});
