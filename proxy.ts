import { getSessionCookie } from 'better-auth/cookies';
import { NextResponse, type NextRequest } from 'next/server';
import { AREAS, COOKIE_PREFIX } from '@/lib/core/areas';
import { renewSessionCookie } from '@/lib/server/platform/identity/renew-cookie';

function contentSecurityPolicy(): string {
  const nonce = btoa(crypto.randomUUID());
  const development = process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : '';
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${development}`,
    // Charts and dialogs set style attributes, which a nonce cannot cover.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** The redirect only remembers where a stranger wanted to go: each page checks the session itself. */
export function proxy(request: NextRequest): NextResponse {
  const { pathname, search } = request.nextUrl;
  const area = Object.values(AREAS).find((root) => `${pathname}/`.startsWith(`${root}/`));
  if (area && !getSessionCookie(request, { cookiePrefix: COOKIE_PREFIX })) {
    const signIn = new URL('/sign-in', request.url);
    if (pathname + search !== area) signIn.searchParams.set('next', pathname + search);
    return NextResponse.redirect(signIn);
  }

  // Next and the root layout take the nonce for their scripts from the request's header.
  const policy = contentSecurityPolicy();
  const headers = new Headers(request.headers);
  headers.set('content-security-policy', policy);
  const response = NextResponse.next({ request: { headers }, headers: { 'content-security-policy': policy } });
  renewSessionCookie(request, response);
  return response;
}

// Routes and actions stay out: Next would buffer their bodies here, and cut a long one short in silence.
export const config = {
  matcher: [
    {
      // Nor do the files of public/ need a policy.
      source:
        '/((?!api/|_next/|(?:icon|icon-192|icon-512|icon-maskable|apple-touch-icon|link-preview)\\.(?:svg|png)$|favicon\\.ico$|robots\\.txt$|manifest\\.webmanifest$).*)',
      missing: [{ type: 'header', key: 'next-action' }],
    },
  ],
};
