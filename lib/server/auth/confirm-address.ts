import { signJWT, verifyJWT } from 'better-auth/crypto';
import { z } from 'zod';
import type { User } from '@/generated/prisma/client';
import { refuse } from '@/lib/core/refusal';
import { DEFAULT_LOCALE, isLocale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { db, type Tx } from '../platform/db';
import { spend } from '../platform/http/rate-limit';
import type { Actor } from '../platform/identity/actor';
import { releaseHeldMail, sendFirstMail } from '../platform/mail';
import { settings } from '../platform/settings';

const LINK_SECONDS = 7 * 86_400;

export const confirmAddressInput = z.strictObject({ token: z.string().max(1000) });

export async function askToConfirm(tx: Tx, { id, email, locale }: User): Promise<void> {
  const { publicUrl, authSecret } = settings();
  const token = await signJWT({ confirms: id }, authSecret, LINK_SECONDS);
  await sendFirstMail(tx, {
    to: email,
    locale: isLocale(locale) ? locale : DEFAULT_LOCALE,
    subject: msg('auth.confirm.title'),
    text: msg('auth.confirm.mail', { link: `${publicUrl}/confirm-address/${token}` }),
  });
}

export async function askAgainAt(email: string): Promise<void> {
  const user = await db.user.findFirst({ where: { email, emailVerified: false, disabledAt: null } });
  if (user) await askToConfirm(db, user);
}

export async function askAgain({ email }: Actor): Promise<void> {
  await spend({ key: `confirmation of ${email}`, most: 3, seconds: 3600 });
  await askAgainAt(email);
}

export async function awaitsConfirmation({ userId }: Actor): Promise<boolean> {
  return (await db.user.count({ where: { id: userId, emailVerified: false } })) > 0;
}

/** The link signs nobody in; it only lets mail through. */
export async function confirmAddress({ token }: z.output<typeof confirmAddressInput>): Promise<void> {
  const id = (await verifyJWT<{ confirms?: string }>(token, settings().authSecret))?.confirms;
  await db.$transaction(async (tx) => {
    if (!id || (await tx.user.updateMany({ where: { id }, data: { emailVerified: true } })).count === 0)
      refuse(msg('auth.refusal.confirmLink'));
    await releaseHeldMail(tx, id);
  });
}
