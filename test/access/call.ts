import { inspect } from 'node:util';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { cookieOf, type TestUser } from '../factories';
import type { Entrance } from './discover';

export type Outcome = 'done' | 'refused' | 'signed out' | 'wrong role' | 'not found' | 'failed';

/** What the stand-in for `next/headers` gives. */
export const current = { headers: new Headers() };

const BY_STATUS: Record<number, Outcome> = { 401: 'signed out', 403: 'wrong role', 404: 'not found', 500: 'failed' };
const BY_TEXT: Record<string, Outcome> = {
  [say('en', msg('server.signedOut'))]: 'signed out',
  [say('en', msg('server.wrongRole'))]: 'wrong role',
  [say('en', msg('server.notFound'))]: 'not found',
  [say('en', msg('server.unexpected'))]: 'failed',
};

async function answer({ key, kind, run }: Entrance, input): Promise<[Outcome, unknown]> {
  if (kind === 'action') {
    const result = (await run(input)) as { ok: boolean; problems: { text: string }[] };
    return [result.ok ? 'done' : (BY_TEXT[result.problems[0].text] ?? 'refused'), result];
  }
  const { params = {}, query = {}, body } = input ?? {};
  if (kind === 'page')
    return ['done', await run({ params: Promise.resolve(params), searchParams: Promise.resolve(query) })];
  const request = new Request(`http://localhost/?${new URLSearchParams(query)}`, {
    method: key.split('#')[1],
    headers: current.headers,
    body: body instanceof FormData ? body : JSON.stringify(body),
  });
  const response = (await run(request, { params: Promise.resolve(params) })) as Response;
  return [response.status < 400 ? 'done' : (BY_STATUS[response.status] ?? 'refused'), await response.text()];
}

/** Calls it as Next would for this user, and gives the outcome with everything that came back as text. */
export async function call(entrance: Entrance, user: TestUser | undefined, input: unknown) {
  current.headers = new Headers(user && { cookie: cookieOf(user) });
  const [outcome, result] = await answer(entrance, input).catch((error): [Outcome, unknown] => {
    const digest = String(error.digest);
    if (digest.endsWith(';404')) return ['not found', digest];
    if (!digest.startsWith('NEXT_REDIRECT')) throw error;
    const target = digest.split(';')[2];
    if (target === '/sign-in') return ['signed out', digest];
    return [entrance.kind === 'page' && /^\/\w+$/.test(target) ? 'wrong role' : 'done', digest];
  });
  return { outcome, text: inspect(result, { depth: 40, maxArrayLength: null, maxStringLength: null }) };
}
