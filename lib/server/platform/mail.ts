import { z } from 'zod';
import { DEFAULT_LOCALE, isLocale, type Locale } from '@/lib/i18n/locale';
import type { Message } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { db, type Tx } from './db';
import { enqueue } from './jobs/enqueue';
import { handle, type JobKind } from './jobs/job';
import { log, type LoggedMail } from './log';
import { deliver, MAIL_QUEUE, MailRefused } from './smtp';

/** How long mail waits for its account's address to be confirmed. */
const HELD_DAYS = 14;

interface Letter {
  subject: Message;
  /** Plain text, so that nothing a user typed can become markup. */
  text: Message;
}

type Addressed = Letter & { to: string; locale: Locale };

const mailJob: JobKind<LoggedMail & { heldFor?: string }> = {
  name: 'mail',
  data: z.object({ to: z.string(), subject: z.string(), text: z.string(), heldFor: z.string().optional() }),
  queue: MAIL_QUEUE,
  workers: 3,
};

export const mailHandler = handle(mailJob, async ({ heldFor, ...mail }) => {
  if (heldFor && !(await db.user.count({ where: { id: heldFor, emailVerified: true } }))) return;
  try {
    await deliver(mail);
  } catch (err) {
    if (!(err instanceof MailRefused)) throw err;
    log.warn({ err }, 'A mail will not be tried again');
  }
});

function inWords({ to, locale, subject, text }: Addressed): LoggedMail {
  return { to, subject: say(locale, subject), text: say(locale, text) };
}

/** For an invitation or a request to confirm the address, which go out whether or not it is confirmed. */
export function sendFirstMail(tx: Tx, letter: Addressed): Promise<void> {
  return enqueue(tx, mailJob, inWords(letter));
}

/**
 * The mail leaves only if the transaction commits, and is tried again while the mail server is away.
 * For an account whose address is not confirmed it waits.
 */
export async function sendMail(tx: Tx, letter: Addressed): Promise<void> {
  // A confirmation meanwhile waits for this transaction, or it would not see the mail that it must release.
  const [unconfirmed] = await tx.$queryRaw<{ id: string }[]>`
    SELECT "id" FROM "User" WHERE "email" = ${letter.to} AND NOT "emailVerified" FOR SHARE`;
  if (!unconfirmed) return sendFirstMail(tx, letter);
  await enqueue(tx, mailJob, { ...inWords(letter), heldFor: unconfirmed.id }, { startAfter: `${HELD_DAYS} days` });
}

export async function releaseHeldMail(tx: Tx, userId: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE pgboss.job SET start_after = now()
    WHERE name = ${mailJob.name} AND state = 'created' AND data ->> 'heldFor' = ${userId}`;
}

/** To each member, in their own language. */
export async function mailOrganisation(tx: Tx, organisationId: string, letter: Letter): Promise<void> {
  for (const { email, locale } of await tx.user.findMany({ where: { organisationId } }))
    await sendMail(tx, { ...letter, to: email, locale: isLocale(locale) ? locale : DEFAULT_LOCALE });
}
