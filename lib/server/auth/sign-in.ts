import { z } from 'zod';
import { landingPage, PASSWORD_LENGTH } from '@/lib/core/areas';
import { emailInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import { findActor, homeOf, type Actor } from '../platform/identity/actor';
import { attempt } from './attempt';
import { auth } from '../platform/identity/better-auth';

export const nextInput = z.string().max(2000).optional();
export const passwordInput = z.string().min(1).max(PASSWORD_LENGTH.most);
export const newPasswordInput = z.string().min(PASSWORD_LENGTH.least).max(PASSWORD_LENGTH.most);
export const codeInput = z
  .string()
  .max(40)
  .transform((code) => code.replace(/\s/g, ''))
  .pipe(z.string().min(1));

export const signInInput = z.strictObject({ email: emailInput, password: passwordInput, next: nextInput });
export const secondFactorInput = z.strictObject({ code: codeInput, next: nextInput });

type Credentials = z.output<typeof signInInput>;

export interface SignInStep {
  /** Absent while a second factor is still needed. */
  goTo?: string;
}

async function welcome(userId: string, wanted: string | undefined, locale: Locale): Promise<SignInStep> {
  const actor = await findActor(userId);
  if (!actor) {
    await db.session.deleteMany({ where: { userId } });
    refuse(msg('auth.refusal.disabled'));
  }
  await db.user.update({ where: { id: userId }, data: { locale } });
  await audit(db, actor, msg('server.audit.signedIn'), ['user', userId]);
  return { goTo: landingPage(homeOf(actor), wanted) };
}

/** Without the limit on failures, so only for a user who has just chosen this password. */
export async function startSession(
  headers: Headers,
  { email, password, next }: Credentials,
  locale: Locale,
): Promise<SignInStep> {
  const result = await auth().api.signInEmail({ headers, body: { email, password } });
  return 'twoFactorRedirect' in result ? {} : welcome(result.user.id, next, locale);
}

export function signIn(headers: Headers, credentials: Credentials, locale: Locale): Promise<SignInStep> {
  return attempt(headers, credentials.email, () => startSession(headers, credentials, locale));
}

/** Before a step that cannot be taken back, in case the device was left unattended. */
export async function confirmPassword(headers: Headers, actor: Actor, password: string): Promise<void> {
  await attempt(headers, actor.email, () => auth().api.verifyPassword({ headers, body: { password } }));
}

/** Takes the authenticator's six digits or one of the backup codes. */
export async function passSecondFactor(
  headers: Headers,
  { code, next }: z.output<typeof secondFactorInput>,
  locale: Locale,
): Promise<SignInStep> {
  const { api } = auth();
  const call = { headers, body: { code } };
  const { user } = await attempt<{ user: { id: string } }>(headers, undefined, () =>
    /^\d{6}$/.test(code) ? api.verifyTOTP(call) : api.verifyBackupCode(call),
  );
  return welcome(user.id, next, locale);
}

export async function signOut(headers: Headers): Promise<void> {
  await auth().api.signOut({ headers });
}
