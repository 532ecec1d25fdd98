import { createTransport } from 'nodemailer';
import { z } from 'zod';
import { DEFAULT_LOCALE, isLocale, type Locale } from '@/lib/i18n/locale';
import type { Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import type { Tx } from './db';
import { enqueue } from './jobs/enqueue';
import { handle, type JobKind } from './jobs/job';
import { logMail, type LoggedMail } from './log';
import { settings } from './settings';

interface Letter {
  subject: Message;
  /** Plain text, so that nothing a user typed can become markup. */
  text: Message;
}

const mailJob: JobKind<LoggedMail> = {
  name: 'mail',
  data: z.object({ to: z.string(), subject: z.string(), text: z.string() }),
  queue: { retryLimit: 8, retryDelay: 30, retryBackoff: true, expireInSeconds: 300 },
};

export const mailHandler = handle(mailJob, async (mail) => {
  const { smtp } = settings();
  if (smtp) await createTransport(smtp.url).sendMail({ ...mail, from: smtp.from });
  else logMail(mail);
});

/** The mail leaves only if the transaction commits, and is tried again while the mail server is away. */
export function sendMail(
  tx: Tx,
  { to, locale, subject, text }: Letter & { to: string; locale: Locale },
): Promise<void> {
  return enqueue(tx, mailJob, { to, subject: say(locale, subject), text: say(locale, text) });
}

/** To each member, in their own language. */
export async function mailOrganisation(tx: Tx, organisationId: string, letter: Letter): Promise<void> {
  for (const { email, locale } of await tx.user.findMany({ where: { organisationId } }))
    await sendMail(tx, { ...letter, to: email, locale: isLocale(locale) ? locale : DEFAULT_LOCALE });
}
