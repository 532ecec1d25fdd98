import { NextRequest } from 'next/server';
import { expect, it } from 'vitest';
import { proxy } from '@/proxy';

function renewed(cookie, dest) {
  const headers = { cookie, 'sec-fetch-dest': dest };
  const response = proxy(new NextRequest('http://localhost/account', { headers }));
  return response.headers.getSetCookie().find((line) => line.includes('session_token'));
}

it('gives the session cookie another week with every page, as it was', () => {
  expect(renewed('sadzobnik.session_token=a.b%2B%3D; sadzobnik.renewed=1', 'document')).toMatch(
    /^sadzobnik\.session_token=a\.b%2B%3D; Path=\/; Expires=[^;]+; Max-Age=604800; HttpOnly; SameSite=lax$/,
  );
  expect(renewed('__Secure-sadzobnik.session_token=a', 'document')).toMatch(/^__Secure-.*; Secure;/);
  expect(renewed('theme=dark', 'document')).toBeUndefined();
});

it('does so once a day for a page that is never loaded anew', () => {
  expect(renewed('sadzobnik.session_token=a', 'empty')).toContain('Max-Age=604800');
  expect(renewed('sadzobnik.session_token=a; sadzobnik.renewed=1', 'empty')).toBeUndefined();
});
