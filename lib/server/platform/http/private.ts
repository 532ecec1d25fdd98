import { getLocale } from 'next-intl/server';
import { cookies } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import type { z } from 'zod';
import { AREAS, type Role } from '@/lib/core/areas';
import { parseInput } from '@/lib/core/input';
import { isRefusal, refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { refuseAsMissing } from '../access';
import { rolesOf, type Actor } from '../identity/actor';
import { readSession } from '../identity/session';
import { limitCalls, type CallKind } from './rate-limit';
import { toActionResult, toResponse, type ServerAction } from './respond';

type Roles<R extends Role> = R | readonly R[];
/** The first value of each query parameter. */
export type Query = Partial<Record<string, string>>;

const LONGEST_QUERY_VALUE = 2000;

/** Looked up once per rendered page. The jar, unlike the request's header, has a session that an action just renewed. */
export const currentSession = cache(async () => readSession(new Headers({ cookie: String(await cookies()) })));

export async function currentActor(): Promise<Actor | undefined> {
  return (await currentSession())?.actor;
}

function actingAs<R extends Role>(actor: Actor, roles: Roles<R>): Actor<R> | undefined {
  return rolesOf(actor).find((own): own is Actor<R> => ([roles].flat() as Role[]).includes(own.role));
}

async function authorise<R extends Role>(roles: Roles<R>, kind: CallKind): Promise<Actor<R>> {
  const actor = (await currentActor()) ?? refuse(msg('server.signedOut'), undefined, 401);
  // Anyone can sign up, so a customer's account must not be a way around the public limits.
  if (actor.role === 'customer') await limitCalls(kind, actor.organisationId);
  return actingAs(actor, roles) ?? refuse(msg('server.wrongRole'), undefined, 403);
}

/** For layouts: a stranger goes to sign in, and another role to its own area. */
export async function requireActor<R extends Role>(roles: Roles<R>): Promise<Actor<R>> {
  const actor = (await currentActor()) ?? redirect('/sign-in');
  return actingAs(actor, roles) ?? redirect(AREAS[actor.role]);
}

/** PostgreSQL refuses a NUL even in a comparison, so none gets from the address into a query. */
export function toQuery(entries: Iterable<[string, string | string[] | undefined]>): Query {
  const firstLast = [...entries].reverse();
  return Object.fromEntries(
    firstLast.map(([name, value]) => [name, [value].flat()[0]?.replaceAll('\0', '').slice(0, LONGEST_QUERY_VALUE)]),
  );
}

async function readParams<Params>(params: Promise<Params> | undefined): Promise<Params> {
  const values = await params;
  if (String(Object.values(values ?? {})).includes('\0')) refuseAsMissing();
  return values as Params;
}

/** Next makes this check for actions. Without it another site could post a form to a route. */
function refuseOtherSites({ method, headers }: Request): void {
  if (method === 'GET') return;
  const [site, origin] = [headers.get('sec-fetch-site'), headers.get('origin')];
  const host = headers.get('x-forwarded-host') ?? headers.get('host');
  const ours = site ? site === 'same-origin' : !origin || URL.parse(origin)?.host === host;
  if (!ours) refuse(msg('server.otherSite'), undefined, 403);
}

/** A server action for these roles. `run` authorises the particular row, with a filter of `visible`. */
export function privateAction<const R extends Role, Schema extends z.ZodType, Data>(
  roles: Roles<R>,
  schema: Schema,
  run: (actor: Actor<NoInfer<R>>, input: z.output<Schema>, locale: Locale) => Promise<Data>,
): ServerAction<Schema, Data> {
  return async (input) => {
    const locale = await getLocale();
    return toActionResult(locale, async () => run(await authorise(roles, 'action'), parseInput(schema, input), locale));
  };
}

interface Call<R extends Role, Params> {
  actor: Actor<R>;
  params: Params;
  query: Query;
  locale: Locale;
}

/** A route for these roles: an upload or a download. */
export function privateRoute<const R extends Role, Params = { id: string }>(
  roles: Roles<R>,
  handle: (call: Call<NoInfer<R>, Params> & { request: Request }) => Promise<unknown>,
): (request: Request, context: { params: Promise<unknown> }) => Promise<Response> {
  return async (request, context) => {
    const locale = await getLocale();
    return toResponse(locale, async () => {
      refuseOtherSites(request);
      const actor = await authorise(roles, 'api');
      const params = (await readParams(context.params)) as Params;
      return handle({ actor, params, query: toQuery(new URL(request.url).searchParams), locale, request });
    });
  };
}

export interface PageProps {
  params: Promise<unknown>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A page for these roles. Each checks for itself, because a layout is not rendered again on navigation. */
export function privatePage<const R extends Role, Params = { id: string }>(
  roles: Roles<R>,
  render: (call: Call<NoInfer<R>, Params>) => Promise<ReactNode>,
): (props: PageProps) => Promise<ReactNode> {
  return async function Page({ params, searchParams }) {
    const actor = await requireActor(roles);
    try {
      const query = toQuery(Object.entries(await searchParams));
      return await render({ actor, params: (await readParams(params)) as Params, query, locale: await getLocale() });
    } catch (error) {
      if (isRefusal(error) && error.status === 404) notFound();
      throw error;
    }
  };
}
