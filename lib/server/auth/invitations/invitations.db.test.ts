import { expect, it, onTestFinished, vi } from 'vitest';
import {
  makeMember,
  makeNetworkPoint,
  makeOperator,
  makePrivatePoint,
  makeUser,
  newEic,
  SHOP_CONTRACT,
} from '@/test/factories';
import { visible } from '../../platform/access';
import { inviteAdministrator, setRole } from '../../admin/people';
import { db } from '../../platform/db';
import { inviteColleague, listOthers, removeMember } from '../../account/organisation/team';
import { loadContracts } from '../../points/contracts';
import { linkPoint } from '../../points/link';
import { prepareApplication } from '../../wiring/prepare';
import { acceptInvitation, acceptPoints } from './accept';
import { inviteCustomer } from './invite-customer';
import { revokeInvitation } from './revoke';

const tokenOf = (link) => link.split('/').at(-1);
const accept = (link, email = 'typed@example.com') =>
  acceptInvitation(new Headers(), { token: tokenOf(link), name: 'Test', email, password: 'a long enough one' }, 'en');
const GONE = 'auth.refusal.invitation';

it('makes one first administrator, from any of the printed links, and then prints no more', async () => {
  const starts = [await prepareApplication(), await prepareApplication()];
  const results = await Promise.allSettled(
    starts.map(({ firstAdministratorLink }, index) => accept(firstAdministratorLink, `first${index}@example.com`)),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await db.user.count({ where: { role: 'admin' } })).toBe(1);
  expect((await prepareApplication()).firstAdministratorLink).toBeUndefined();
});

it('lets a colleague in once, under the invited address and not as an owner', async () => {
  const owner = await makeMember();
  const { link } = await inviteColleague(owner, { email: 'colleague@example.com' }, 'en');
  expect(JSON.stringify(await db.invitation.findMany())).not.toContain(tokenOf(link));
  await accept(link);
  expect(await db.user.findUnique({ where: { email: 'colleague@example.com' } })).toMatchObject({
    organisationId: owner.organisationId,
    isOwner: false,
  });
  await expect(accept(link)).rejects.toThrow(GONE);
});

it('says that an invitation is mailed only where there is a mail server', async () => {
  const owner = await makeMember();
  const invited = () => inviteColleague(owner, { email: 'told@example.com' }, 'en');
  expect((await invited()).mailed).toBe(false);
  onTestFinished(() => void vi.unstubAllEnvs());
  // No worker runs here, so the mail is only queued.
  vi.stubEnv('SMTP_URL', 'smtp://mail.invalid');
  vi.stubEnv('MAIL_FROM', 'tarify@example.com');
  expect((await invited()).mailed).toBe(true);
});

it('refuses a link that was replaced, has expired, or whose sender has gone', async () => {
  const owner = await makeMember();
  const member = await makeUser('customer', { organisationId: owner.organisationId });
  const replaced = await inviteColleague(owner, { email: 'late@example.com' }, 'en');
  const expired = await inviteColleague(owner, { email: 'late@example.com' }, 'en');
  await expect(accept(replaced.link)).rejects.toThrow(GONE);
  await db.invitation.updateMany({ where: { email: 'late@example.com' }, data: { expiresAt: new Date(0) } });
  await expect(accept(expired.link)).rejects.toThrow(GONE);

  const wayBack = await inviteColleague(member, { email: 'again@example.com' }, 'en');
  await removeMember(owner, { id: member.userId });
  await expect(accept(wayBack.link)).rejects.toThrow(GONE);
});

it('links a customer’s points, and only theirs, to the account that accepts', async () => {
  const { operatorId, staff } = await makeOperator();
  const known = await makeNetworkPoint(operatorId);
  const unknown = await makeNetworkPoint(operatorId, { customerId: known.customerId });
  const neighbour = await makeNetworkPoint(operatorId);
  const member = await makeMember();
  const ownId = await makePrivatePoint(member.organisationId, operatorId, { eic: known.eic });
  await makePrivatePoint(member.organisationId, operatorId, { eic: neighbour.eic });

  const { link } = await inviteCustomer(staff, { customerId: known.customerId, email: member.email }, 'en');
  await acceptPoints(member, { token: tokenOf(link) });

  const seen = await db.networkPoint.findMany({
    where: visible.networkPoints(member),
    include: { privatePoint: true },
    orderBy: { createdAt: 'asc' },
  });
  expect(seen.map(({ eic }) => eic)).toEqual([known.eic, unknown.eic]);
  expect(seen[0].privatePoint.id).toBe(ownId);
  expect(await loadContracts(db, seen[1].privatePoint.id)).toEqual([SHOP_CONTRACT]);
});

it('gives a new customer an organisation of their own, and no place at the operator', async () => {
  const { operatorId, staff } = await makeOperator();
  const { customerId, eic } = await makeNetworkPoint(operatorId, { name: 'Mill' });
  await accept((await inviteCustomer(staff, { customerId, email: 'miller@example.com' }, 'en')).link);
  const include = { organisation: { include: { points: true } } };
  expect(await db.user.findUnique({ where: { email: 'miller@example.com' }, include })).toMatchObject({
    role: 'customer',
    operatorId: null,
    isOwner: true,
    organisation: { name: 'Customer of Mill', points: [{ eic }] },
  });
});

it('ends the links that staff sent when they become an agent', async () => {
  const { operatorId, staff } = await makeOperator();
  const { customerId } = await makeNetworkPoint(operatorId);
  const { link } = await inviteCustomer(staff, { customerId, email: 'kept@example.com' }, 'en');
  await setRole(await makeUser('admin'), { id: staff.userId, role: 'support' });
  await expect(accept(link)).rejects.toThrow(GONE);
});

it('replaces only a link to the same place', async () => {
  const invitee = { email: 'twice@example.com' };
  const { link } = await inviteColleague(await makeMember(), invitee, 'en');
  await inviteAdministrator(await makeUser('admin'), invitee, 'en');
  await accept(link);
  expect(await db.user.findUnique({ where: invitee })).toMatchObject({ role: 'customer' });
});

it('names everyone else who would see the points, those not yet in included', async () => {
  const owner = await makeMember();
  const member = await makeUser('customer', { organisationId: owner.organisationId });
  await inviteColleague(owner, { email: 'waiting@example.com' }, 'en');
  expect(await listOthers(member)).toEqual([owner.email, 'waiting@example.com']);
});

it('does not link a point whose EIC was corrected meanwhile', async () => {
  const { operatorId, staff } = await makeOperator();
  const { networkPointId: id, eic } = await makeNetworkPoint(operatorId);
  const ownId = await makePrivatePoint((await makeMember()).organisationId, operatorId, { eic });
  const own = await db.privatePoint.findUniqueOrThrow({ where: { id: ownId } });
  const asRead = await db.networkPoint.findUniqueOrThrow({ where: { id } });
  await db.networkPoint.update({ where: { id }, data: { eic: newEic() } });
  await expect(db.$transaction((tx) => linkPoint(tx, staff, asRead, own))).rejects.toThrow('pointChanged');
});

it('lets an administrator withdraw a customer’s invitation only at the operator whose staff they are', async () => {
  const { operatorId, staff } = await makeOperator();
  const { customerId } = await makeNetworkPoint(operatorId);
  const { link } = await inviteCustomer(staff, { customerId, email: 'withdrawn@example.com' }, 'en');
  const [admin, row] = [await makeUser('admin'), await db.invitation.findFirstOrThrow({ where: { customerId } })];
  for (const worksFor of [undefined, (await makeOperator()).operatorId])
    await expect(revokeInvitation({ ...admin, worksFor }, row)).rejects.toThrow('notFound');
  await revokeInvitation({ ...admin, worksFor: operatorId }, row);
  await expect(accept(link)).rejects.toThrow(GONE);
});
