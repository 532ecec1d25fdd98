import type { NextRequest, NextResponse } from 'next/server';
import { COOKIE_PREFIX, SESSION_SECONDS } from '@/lib/core/areas';

const SESSION_COOKIE = `${COOKIE_PREFIX}.session_token`;
const RENEWED_TODAY = `${COOKIE_PREFIX}.renewed`;

/**
 * Rendering a page prolongs its session in the database, but cannot set a cookie, so the proxy does. A page's own
 * background requests do it once a day at most: a late answer to one could overwrite a newer session's cookie.
 */
export function renewSessionCookie({ cookies, headers }: NextRequest, response: NextResponse): void {
  if (headers.get('sec-fetch-dest') === 'empty' && cookies.has(RENEWED_TODAY)) return;
  const session = cookies.get(`__Secure-${SESSION_COOKIE}`) ?? cookies.get(SESSION_COOKIE);
  if (!session) return;
  const attributes = { httpOnly: true, sameSite: 'lax', path: '/', secure: session.name !== SESSION_COOKIE } as const;
  response.cookies.set(session.name, session.value, { ...attributes, maxAge: SESSION_SECONDS });
  response.cookies.set(RENEWED_TODAY, '1', { ...attributes, maxAge: 86_400 });
}
