// Runs through `onServer`.
import { decisionHref } from '@/components/decisions/decision-href';
import { addMonths } from '@/lib/core/calendar';
import { db } from '@/lib/server/platform/db';
import { decideRequest } from '@/lib/server/operator/decide-request';
import { inviteColleague } from '@/lib/server/account/organisation/team';
import { today } from '@/lib/server/platform/today';
import { passageHref } from '@/lib/tariff/passage-link';
import { seedDemo } from '@/scripts/demo';
import { loadCast } from '@/scripts/demo/cast';
import { makeUser } from '@/test/factories';
import { makeRequest } from '@/test/operator';

/** Fills the database with the demo. Gives a user of each role, and the addresses of the pages that need a record. */
export async function prepareTour() {
  await seedDemo();
  const { operatorId, customerId, customer, staff, points } = await loadCast();
  const { organisationId } = customer;
  const { networkPointId, privatePointId } = points.plant;
  const latest = { where: { operatorId }, orderBy: { id: 'desc' } } as const;

  const decided = async (status: 'approved' | 'rejected', point: typeof points.shop) => {
    const earlier = await db.changeRequest.findFirst({ where: { ...point, status } });
    if (earlier) return earlier.id;
    const filing = { on: `${addMonths(today(), 3)}-01`, change: { breaker: '3x40' }, filedAt: new Date().toJSON() };
    const id = await makeRequest({ operatorId, organisationId, ...point }, filing);
    await decideRequest(staff, { id, status, answer: 'Vymyslená odpoveď prevádzkovateľa.' });
    return id;
  };
  const requests = [
    (await db.changeRequest.findFirstOrThrow({ where: { networkPointId, status: 'pending' } })).id,
    await decided('approved', points.shop),
    await decided('rejected', points.workshop),
  ];
  const asked = await db.supportCase.findFirstOrThrow({ where: { operatorId, organisationId, status: 'answered' } });
  const correction = await db.bill.findFirstOrThrow({ where: { operatorId, correctsId: { not: null } } });
  const run = await db.billRun.findFirstOrThrow({ ...latest, where: { operatorId, pointId: null } });
  const claim = await db.claim.findFirstOrThrow(latest);
  const versions = await db.decisionVersion.findMany({ ...latest, distinct: 'status' });
  const { number } = await db.publication.findFirstOrThrow({ where: { operatorId } });
  const { link } = await inviteColleague(customer, { email: 'colleague@demo.example' }, 'sk');

  const ids = {
    '/account/bills/[id]': [asked.billId, correction.id],
    '/account/points/[id]': [privatePointId],
    '/account/requests/[id]': requests,
    '/admin/operators/[id]': [operatorId],
    '/confirm-address/[token]': ['made-up'],
    '/invitation/[token]': [link.split('/').at(-1)],
    '/operator/bills/[id]': [correction.id],
    '/operator/customers/[id]': [customerId],
    '/operator/decisions/[id]': versions.map(({ id }) => id),
    '/operator/inbox/claims/[id]': [claim.id],
    '/operator/inbox/requests/[id]': requests.slice(0, 2),
    '/operator/points/[id]': [networkPointId],
    '/operator/runs/[id]': [run.id],
    '/operator/runs/points/[id]': [networkPointId],
    '/reset-password/[token]': ['made-up'],
    '/support/bills/[id]': [asked.billId],
    '/support/cases/[id]': [asked.id],
    '/support/customers/[id]': [customerId],
    '/support/points/[id]': [networkPointId],
  };
  const addresses: Record<string, string[]> = {
    '/account/check': [`/account/check?point=${privatePointId}`],
    '/account/requests/new': [`/account/requests/new?point=${privatePointId}`],
    '/compare': ['/compare', '/compare#sample=plant'],
    '/decisions/[slug]': [decisionHref(number)],
    '/operator/points/new': [`/operator/points/new?customer=${customerId}`],
    '/source': [passageHref({ decision: number })],
    '/support': ['/support', '/support?q=ukazkov'],
  };
  const users = {
    customer: await makeUser('customer', { organisationId, isOwner: true }),
    staff: await makeUser('staff', { operatorId }),
    support: await makeUser('support', { operatorId }),
    admin: await makeUser('admin'),
  };
  return { users, ids, addresses };
}

export type Tour = Awaited<ReturnType<typeof prepareTour>>;
