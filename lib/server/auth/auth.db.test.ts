import { describe, expect, it } from 'vitest';
import { authenticatorCode } from '@/test/authenticator';
import { cookieOf, makeMember, makeWorld } from '@/test/factories';
import { setEnabled } from '../admin/people';
import { CLIENT_ADDRESS_HEADER } from '../platform/client-address';
import { db } from '../platform/db';
import { changePassword } from '../profile/edit-profile';
import { auth } from '../platform/identity/better-auth';
import { finishTwoFactor, startTwoFactor } from '../profile/two-factor';
import { requestReset, resetPassword } from './reset-password';
import { readSession } from '../platform/identity/session';
import { passSecondFactor, signIn } from './sign-in';
import { signUp } from './sign-up';

const from = (client, more = {}) => new Headers({ [CLIENT_ADDRESS_HEADER]: client, ...more });
const statusOf = (work) =>
  work.then(
    () => 200,
    (error) => error.status,
  );

describe('signing in', () => {
  it('stops a burst of guesses from one client, whatever it forwards, and leaves the owner free', async () => {
    const { email, password } = await makeMember();
    const guess = (n) =>
      signIn(from('192.0.2.1', { 'x-forwarded-for': `198.51.100.${n}` }), { email, password: `guess ${n}` }, 'en');
    const statuses = await Promise.all(Array.from({ length: 13 }, (_, n) => statusOf(guess(n))));
    expect(statuses.sort()).toEqual([...Array(10).fill(422), 429, 429, 429]);
    expect(await statusOf(signIn(from('192.0.2.1'), { email, password }, 'en'))).toBe(429);
    expect(await signIn(from('192.0.2.2'), { email, password }, 'en')).toEqual({ goTo: '/account' });
  });

  it('does not count successes', async () => {
    const { email, password } = await makeMember();
    await db.rateLimit.deleteMany();
    await signIn(from('192.0.2.3'), { email, password }, 'en');
    expect((await db.rateLimit.findMany()).map(({ count }) => count)).toEqual([0, 0, 0]);
  });

  it('says the same of an unknown address as of a wrong password', async () => {
    const unknown = signIn(from('192.0.2.4'), { email: 'nobody@example.com', password: 'guess' }, 'en');
    await expect(unknown).rejects.toThrow('auth.refusal.credentials');
  });

  it('ends for someone who is switched off', async () => {
    const { admin, staff } = await makeWorld();
    const browser = new Headers({ cookie: `${staff.cookie.name}=${staff.cookie.value}` });
    expect((await readSession(browser)).actor.role).toBe('staff');
    await setEnabled(admin, { id: staff.userId, enabled: false });
    expect(await readSession(browser)).toBeUndefined();
    await expect(signIn(from('192.0.2.5'), staff, 'en')).rejects.toThrow('auth.refusal.disabled');
    expect(await db.session.count({ where: { userId: staff.userId } })).toBe(0);
  });
});

it('makes one account, and one organisation, of a sign-up sent twice', async () => {
  const input = { organisation: 'Twice', name: 'Test', email: 'twice@example.com', password: 'a long enough one' };
  const statuses = await Promise.all([1, 2].map(() => statusOf(signUp(from('192.0.2.6'), input, 'en'))));
  expect(statuses.sort()).toEqual([200, 409]);
  expect(await db.organisation.count({ where: { name: 'Twice' } })).toBe(1);
});

it.each(['reset', 'change'])('ends every reset link with a %s of the password', async (way) => {
  const member = await makeMember();
  const { email, password } = member;
  const browser = from(`client of a ${way}`, { cookie: cookieOf(member) });
  await requestReset(browser, { email });
  await requestReset(browser, { email });
  const mails = await db.$queryRaw<{ text: string }[]>`
    SELECT data->>'text' AS text FROM pgboss.job WHERE data->>'to' = ${email}`;
  const [first, second] = mails.map(({ text }) => /reset-password\/([\w-]+)/.exec(text)[1]);

  const newPassword = 'a long enough one';
  if (way === 'reset') await resetPassword(browser, { token: first, password: newPassword });
  else await changePassword(browser, member, { password, newPassword });
  await expect(resetPassword(browser, { token: second, password })).rejects.toThrow('auth.refusal.resetLink');
});

it('keeps audit entries as they were written', async () => {
  await signIn(from('192.0.2.7'), await makeMember(), 'en');
  await expect(db.auditEntry.updateMany({ data: { action: 'other' } })).rejects.toThrow('immutable');
  await expect(db.auditEntry.deleteMany()).rejects.toThrow('immutable');
});

async function withAuthenticator() {
  const user = await makeMember();
  const own = new Headers({ cookie: cookieOf(user) });
  const { secret } = await startTwoFactor(own, user, user);
  const now = Math.floor(Date.now() / 30_000);
  const code = (step) => authenticatorCode(secret, now + step);
  await finishTwoFactor(own, user, { code: code(0) });
  const challenge = async () => {
    const { headers } = await auth().api.signInEmail({ body: user, returnHeaders: true });
    return from('192.0.2.90', {
      cookie: headers
        .getSetCookie()
        .map((cookie) => cookie.split(';')[0])
        .join('; '),
    });
  };
  return { code, challenge };
}

it('takes an authenticator’s code once, and the next one in the same sign-in', async () => {
  const { code, challenge } = await withAuthenticator();
  const first = await challenge();
  await expect(passSecondFactor(first, { code: code(0) }, 'en')).rejects.toThrow('code: auth.refusal.codeUsed');
  expect(await passSecondFactor(first, { code: code(1) }, 'en')).toEqual({ goTo: '/account' });
  await expect(passSecondFactor(await challenge(), { code: code(1) }, 'en')).rejects.toThrow('auth.refusal.codeUsed');
});

it('lets one of several sign-ins in that send the same code at once', async () => {
  const { code, challenge } = await withAuthenticator();
  const browsers = [await challenge(), await challenge(), await challenge()];
  const tries = browsers.map((browser) => statusOf(passSecondFactor(browser, { code: code(1) }, 'en')));
  expect((await Promise.all(tries)).sort()).toEqual([200, 422, 422]);
});
