import { strFromU8, unzipSync } from 'fflate';
import { createTranslator } from 'use-intl/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { AREAS, ROLES } from '@/lib/core/areas';
import { CATALOGS } from '@/lib/i18n/say';
import { exportData } from '@/lib/server/account/organisation/export-data';
import { db } from '@/lib/server/platform/db';
import { makeUser, makeWorld } from '../factories';
import { makeFormerAndNext } from '../tenancies';
import { makeSharedPoint } from './shared-point';
import { call, current } from './call';
import { discoverEntrances } from './discover';
import type { Row, Rows } from './row';

vi.mock('next/headers', () => ({
  headers: async () => current.headers,
  cookies: async () => ({ get: () => undefined, toString: () => current.headers.get('cookie') ?? '' }),
}));
vi.mock('next/cache', () => ({ revalidatePath: () => undefined, refresh: () => undefined }));
vi.mock('next-intl/server', () => ({
  getLocale: async () => 'en',
  getMessages: async () => CATALOGS.en,
  getTranslations: async (namespace) => createTranslator({ locale: 'en', messages: CATALOGS.en, namespace }),
}));

const files = import.meta.glob<Rows>('./rows/*.ts', { eager: true, import: 'rows' });
const rows: Rows = Object.assign({}, ...Object.values(files));
const entrances = await discoverEntrances();
const other = await makeWorld();

/** The public API needs no rows, and nor does a page of one role's area that takes no id. */
function rowOf(key: string): Row | undefined {
  if (key in rows) return rows[key];
  if (/^app\/api\/(v1|health|\[\[\.{3}unknown]])\//.test(key)) return 'public';
  const role = ROLES.find((name) => key.startsWith(`app${AREAS[name]}/`));
  return role && /^[^[]*\/page\.tsx$/.test(key) ? { roles: [role], own: () => ({}) } : undefined;
}

it('has a row for every action, route and private page, and no other', () => {
  const keys = entrances.map(({ key }) => key);
  expect(keys.filter((key) => !rowOf(key))).toEqual([]);
  expect(Object.keys(rows).filter((key) => !keys.includes(key))).toEqual([]);
});

const guarded = entrances.filter(({ key }) => typeof rowOf(key) === 'object');

describe.each(guarded.map((entrance) => [entrance.key, entrance] as const))('%s', (key, entrance) => {
  const row = rowOf(key) as Exclude<Row, 'public'>;

  it.each(row.roles)('lets in the right %s and nobody else', async (role) => {
    const world = await makeWorld();
    const tenants = role === 'customer' ? await makeFormerAndNext(world) : {};
    const input = await ('names' in row ? row.names : row.own)(world, role);

    expect((await call(entrance, undefined, input)).outcome, 'a stranger').toBe('signed out');
    const allowed = [...row.roles, ...(row.roles.includes('support') ? ['staff'] : [])];
    for (const wrong of ROLES.filter((name) => !allowed.includes(name)))
      expect((await call(entrance, world[wrong], input)).outcome, wrong).toBe('wrong role');

    // An administrator has no tenant.
    if (role !== 'admin') {
      const neighbour = 'names' in row ? other : await makeWorld();
      const { outcome, text } = await call(entrance, neighbour[role], input);
      if ('names' in row) expect(outcome, `another tenant: ${text}`).toBe('not found');
      const secrets = [world.mark, world.eic, world.organisationId, world.networkPointId, world[role].email];
      const given = JSON.stringify(input) ?? '';
      expect(secrets.filter((secret) => text.includes(secret) && !given.includes(secret))).toEqual([]);
    }

    // They share the point and its EIC, and nothing else.
    for (const [who, tenant] of Object.entries(tenants)) {
      const { outcome, text } = await call(entrance, tenant, input);
      if ('names' in row) expect(outcome, `the ${who} tenant: ${text}`).toBe('not found');
      const secrets = [world.mark, world.organisationId, world.networkPointId, world.customer.email];
      expect(secrets.filter((secret) => text.includes(secret) && !JSON.stringify(input)?.includes(secret))).toEqual([]);
    }

    const { outcome, text } = await call(entrance, world[role], input);
    expect(outcome, `the owner: ${text.slice(0, 500)}`).toBe(row.refused ? 'refused' : 'done');
    if (row.refused) expect(text).toContain(row.refused);
  });
});

it('limits a customer’s routes and actions as it limits the public', async () => {
  const { customer, staff } = await makeWorld();
  const entrance = (key: string) => entrances.find((candidate) => candidate.key.endsWith(key));
  const served = async (key: string, user, input, times: number) => {
    const answers = [];
    for (let n = 0; n < times; n++) answers.push((await call(entrance(key), user, input)).outcome);
    return answers.filter((outcome) => outcome !== 'refused').length;
  };
  vi.stubEnv('RATE_LIMIT_PER_MINUTE', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  const pdf = ['pdf/route.ts#GET', { params: { id: 'none' } }] as const;
  expect(await served(pdf[0], customer, pdf[1], 2)).toBe(1);
  expect(await served(pdf[0], staff, pdf[1], 2)).toBe(2);
  expect(await served('#renameAction', customer, { name: 'Renamed' }, 11)).toBe(10);
});

it('shows a former and a next tenant their own days of a point, and nothing of each other’s or of the vacancy', async () => {
  const { tenants, vacancy } = await makeSharedPoint();
  const pages = entrances.filter(
    ({ key, kind }) => kind === 'page' && key.startsWith('app/account/') && !key.includes('requests/['),
  );
  for (const own of tenants) {
    const { customer, privatePointId, billId } = own;
    const texts = [];
    for (const page of pages) {
      const params = { id: page.key.includes('/bills/') ? billId : privatePointId };
      const { outcome, text } = await call(page, customer, { params, query: { point: privatePointId } });
      expect(outcome, page.key).toBe('done');
      texts.push(text);
    }
    const archive = new Uint8Array(await new Response(await exportData(customer, 'en')).arrayBuffer());
    texts.push(...Object.values(unzipSync(archive)).map((bytes) => strFromU8(bytes)));
    const mail = await db.$queryRaw<
      { text: string }[]
    >`SELECT data::text AS text FROM pgboss.job WHERE data ->> 'to' = ${customer.email}`;
    const all = [...texts, ...mail.map(({ text }) => text)].join('\n');
    // Not as a part of an id, a time or a longer figure.
    const shown = (secrets: string[]) =>
      secrets.filter((secret) => new RegExp(`(?<![\\w.])${secret.replaceAll('.', '\\.')}(?!\\w)`).test(all));
    expect(shown(own.secrets)).toEqual(own.secrets);
    expect(shown([...vacancy, ...tenants.filter((other) => other !== own).flatMap(({ secrets }) => secrets)])).toEqual(
      [],
    );
  }
});

it('lets staff use the desk, and an administrator work for the one operator that they joined', async () => {
  const world = await makeWorld();
  const clerk = await makeUser('admin', { operatorId: world.operatorId });
  const open = async (key: string, user, id: string) =>
    (
      await call(
        entrances.find((entrance) => entrance.key === `app/${key}/[id]/page.tsx`),
        user,
        { params: { id } },
      )
    ).outcome;
  for (const [area, user] of [
    ['support/points', world.staff],
    ['support/points', clerk],
    ['operator/points', clerk],
  ] as const)
    expect([await open(area, user, world.networkPointId), await open(area, user, other.networkPointId)]).toEqual([
      'done',
      'not found',
    ]);
  expect(await open('admin/operators', clerk, other.operatorId)).toBe('done');
});
