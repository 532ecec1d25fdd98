import { randomBytes, randomInt } from 'node:crypto';
import { hashPassword, makeSignature } from 'better-auth/crypto';
import { COOKIE_PREFIX, type Role } from '@/lib/core/areas';
import { DAY_MS } from '@/lib/core/calendar';
import { eicCheckCharacter, isEic } from '@/lib/core/eic';
import type { Contract } from '@/lib/points/contracts';
import type { Actor } from '@/lib/server/platform/identity/actor';
import { createUser, type NewUser } from '@/lib/server/auth/create-user';
import { db } from '@/lib/server/platform/db';
import { createPoint } from '@/lib/server/points/point';
import { settings } from '@/lib/server/platform/settings';
import { seedDecision, seedLevies } from '@/lib/server/decisions/seed';
import { BUYER, SELLER } from './particulars';
import { shippedDecision } from './shipped';

// Every row is new and uniquely named, so tests can share a database. Results are plain JSON, for Playwright's sake.

export type TestUser<R extends Role = Role> = Actor<R> & { password: string; cookie: { name: string; value: string } };

export const PASSWORD = 'only-for-these-tests';
let passwordHash: Promise<string> | undefined;

const unique = () => randomBytes(5).toString('hex');
export const newIco = () => String(randomInt(10_000_000, 100_000_000));

export function newEic(): string {
  const start = `24ZTS${unique().toUpperCase()}`;
  const code = start + eicCheckCharacter(start);
  return isEic(code) ? code : newEic();
}

export const SHOP_CONTRACT: Contract = {
  from: '2025-01-01',
  rate: 'C2-X3',
  point: { voltage: 'NN', metering: 'A', breaker: '3x25' },
};

/** A user who is signed in already. */
export async function makeUser<R extends Role>(role: R, fields: Partial<NewUser<R>> = {}): Promise<TestUser<R>> {
  const actor = await createUser(db, {
    role,
    name: `Test ${role}`,
    email: `${role}-${unique()}@example.com`,
    locale: 'en',
    passwordHash: await (passwordHash ??= hashPassword(PASSWORD)),
    ...fields,
  });
  const token = randomBytes(16).toString('hex');
  await db.session.create({ data: { token, userId: actor.userId, expiresAt: new Date(Date.now() + 7 * DAY_MS) } });
  const value = encodeURIComponent(`${token}.${await makeSignature(token, settings().authSecret)}`);
  return { ...actor, password: PASSWORD, cookie: { name: `${COOKIE_PREFIX}.session_token`, value } };
}

export const cookieOf = ({ cookie }: TestUser) => `${cookie.name}=${cookie.value}`;

/** The owner of a new organisation. */
export async function makeMember(name = `Business ${unique()}`): Promise<TestUser<'customer'>> {
  const { id: organisationId } = await db.organisation.create({ data: { name } });
  return makeUser('customer', { organisationId, isOwner: true });
}

/** An operator with its people, the shipped levies until 2024, 20 % VAT from 2025, and a shipped decision's prices for 2025 to 2035. */
export async function makeOperator(name = `Operator ${unique()}`, pricesOf = '0198/2021/E') {
  const party = { name, ico: newIco(), address: SELLER.address };
  const number = `${randomInt(1000, 10_000)}/2025/E-${String.fromCharCode(...[1, 2, 3].map(() => randomInt(65, 91)))}`;
  const days = { from: '2025-01-01', to: '2035-12-31' };
  const { fromDelivery, ...prices } = shippedDecision(pricesOf);
  await seedDecision(db, { ...prices, number, operator: party, validFrom: days.from, validTo: days.to });
  const { operatorId, versionId } = await db.publication.findUniqueOrThrow({ where: { number } });
  await db.operator.update({ where: { id: operatorId }, data: SELLER });
  await seedLevies(db, operatorId);
  await db.levy.deleteMany({ where: { operatorId, from: { gte: days.from } } });
  await db.levy.updateMany({ where: { operatorId, to: { gte: days.from } }, data: { to: '2024-12-31' } });
  await db.levy.create({
    data: { operatorId, kind: 'vat', ...days, bands: [{ value: '20' }], source: 'Test', secondary: false },
  });
  const [staff, support] = [await makeUser('staff', { operatorId }), await makeUser('support', { operatorId })];
  return { operatorId, operatorName: name, decision: number, versionId, staff, support };
}

/** With a customer of its own, unless `customerId` is given. */
export async function makeNetworkPoint(
  operatorId: string,
  { name = `Point ${unique()}`, customerId = '', contracts = [SHOP_CONTRACT] } = {},
) {
  const { address } = BUYER;
  const customer = { operatorId, name: `Customer of ${name}`, ico: newIco(), ...BUYER };
  customerId ||= (await db.customer.create({ data: customer })).id;
  const [id, eic] = [await createPoint(db, contracts), newEic()];
  await db.networkPoint.create({ data: { id, operatorId, customerId, eic, name, address } });
  return { networkPointId: id, customerId, eic };
}

export async function makePrivatePoint(
  organisationId: string,
  operatorId: string,
  { name = `Point ${unique()}`, eic = newEic(), networkPointId = '', contracts = [SHOP_CONTRACT] } = {},
): Promise<string> {
  const id = await createPoint(db, contracts);
  const link = networkPointId ? { networkPointId, linkedAt: new Date() } : {};
  await db.privatePoint.create({ data: { id, organisationId, operatorId, name, eic, ...link } });
  return id;
}

/** An operator, an organisation and an administrator, with one linked point. `mark` is in each tenant row's name. */
export async function makeWorld() {
  const mark = unique();
  const operator = await makeOperator();
  const customer = await makeMember(`Business ${mark}`);
  const { organisationId } = customer;
  const name = `Point ${mark}`;
  const point = await makeNetworkPoint(operator.operatorId, { name });
  const privatePointId = await makePrivatePoint(organisationId, operator.operatorId, { ...point, name });
  return { mark, ...operator, ...point, customer, organisationId, privatePointId, admin: await makeUser('admin') };
}

export type World = Awaited<ReturnType<typeof makeWorld>>;
