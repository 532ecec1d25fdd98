import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { nextCookies } from 'better-auth/next-js';
import { twoFactor } from 'better-auth/plugins/two-factor';
import { COOKIE_PREFIX, PASSWORD_LENGTH, SESSION_SECONDS } from '@/lib/core/areas';
import { isLocale, DEFAULT_LOCALE } from '@/lib/i18n/locale';
import { msg, type Message } from '@/lib/i18n/message';
import { audit } from '../audit';
import { CLIENT_ADDRESS_HEADER } from '../client-address';
import { db } from '../db';
import { log } from '../log';
import { sendMail } from '../mail';
import { settings } from '../settings';
import { findActor } from './actor';
import { takeCodeOnce } from './used-codes';

async function mailResetLink(userId: string, token: string): Promise<void> {
  const { email, locale, disabledAt } = await db.user.findUniqueOrThrow({ where: { id: userId } });
  if (disabledAt) return;
  await sendMail(db, {
    to: email,
    locale: isLocale(locale) ? locale : DEFAULT_LOCALE,
    subject: msg('server.mail.reset.subject'),
    text: msg('server.mail.reset.text', { link: `${settings().publicUrl}/reset-password/${token}` }),
  });
}

/** Ends the user's other reset links, and any sign-in that has passed the old password and waits for a code. */
export async function recordNewPassword(userId: string, what: Message): Promise<void> {
  const actor = (await findActor(userId)) ?? null;
  await db.$transaction(async (tx) => {
    await tx.verification.deleteMany({ where: { value: userId } });
    await audit(tx, actor, what, ['user', userId]);
  });
}

function createAuth() {
  const { publicUrl, origins, authSecret } = settings();
  return betterAuth({
    appName: 'Sadzobník',
    baseURL: publicUrl,
    trustedOrigins: origins,
    secret: authSecret,
    database: prismaAdapter(db, { provider: 'postgresql' }),
    emailAndPassword: {
      enabled: true,
      // A user is created together with their organisation or from an invitation, in one transaction of ours.
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
      revokeSessionsOnPasswordReset: true,
      sendResetPassword: ({ user, token }) => mailResetLink(user.id, token),
      onPasswordReset: ({ user }) => recordNewPassword(user.id, msg('server.audit.passwordReset')),
    },
    session: { expiresIn: SESSION_SECONDS },
    verification: { storeIdentifier: 'hashed' },
    advanced: {
      cookiePrefix: COOKIE_PREFIX,
      useSecureCookies: publicUrl.startsWith('https:'),
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS_HEADER] },
      database: { generateId: false },
    },
    telemetry: { enabled: false },
    logger: {
      level: 'error',
      log: (_level, message, ...causes) => log.error({ err: causes.find((cause) => cause instanceof Error) }, message),
    },
    hooks: { before: takeCodeOnce },
    plugins: [twoFactor(), nextCookies()],
  });
}

let instance: ReturnType<typeof createAuth> | undefined;

/** Called only from our own actions. Its HTTP handler is not mounted, so nothing gets past their limits and audit. */
export function auth(): ReturnType<typeof createAuth> {
  return (instance ??= createAuth());
}
