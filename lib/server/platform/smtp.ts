import { Socket } from 'node:net';
import { createTransport } from 'nodemailer';
import { logMail, type LoggedMail } from './log';
import { settings } from './settings';

/** For a whole delivery. A server that answers drop by drop would never trip a socket's own timeout. */
const DEADLINE_MS = 120_000;

/** Every two minutes for five days. The job outlasts the deadline, so no retry starts beside a running delivery. */
export const MAIL_QUEUE = { retryLimit: 3600, retryDelay: 120, retryBackoff: false, expireInSeconds: 300 };

export interface Mail extends LoggedMail {
  replyTo?: string;
  attachments?: { filename: string; contentType: string; content: Buffer | string }[];
}

/** Trying again is of no use. The message says why, in the server's words if it had any. */
export class MailRefused extends Error {
  override name = 'MailRefused';
}

/** Such a server may well deliver the mail, so each further try could bring one more copy. */
const UNANSWERED = 'The mail server took the whole mail but did not confirm it; it may have arrived';

/** A refused sign-in (53x) or sender is a fault of our settings, and the mail can wait until they are mended. */
function permanentAnswer(error: unknown): string | undefined {
  const { response, command } = error as { response?: string; command?: string };
  return /^5[^3]\d/.test(response ?? '') && (command === 'RCPT TO' || command === 'DATA') ? response : undefined;
}

/** Sends at once, or writes to the log where no SMTP server is set. Call it from a job with `MAIL_QUEUE`. */
export async function deliver(mail: Mail): Promise<void> {
  const { smtp } = settings();
  if (!smtp) return logMail(mail);
  const socket = new Socket();
  const transport = createTransport({ url: smtp.url, socket, connectionTimeout: 30_000 });
  let isHandedOver = false;
  // The message is read only once the server has asked for it.
  transport.use('stream', ({ message }, next) => {
    message.processFunc((content) => content.once('end', () => (isHandedOver = true)));
    next();
  });
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      socket.destroy();
      reject(isHandedOver ? new MailRefused(UNANSWERED) : new Error('The mail server did not finish in time'));
    }, DEADLINE_MS);
  });
  try {
    await Promise.race([transport.sendMail({ ...mail, from: smtp.from }), late]);
  } catch (cause) {
    const answer = permanentAnswer(cause);
    throw answer ? new MailRefused(answer, { cause }) : cause;
  } finally {
    clearTimeout(timer);
    transport.close();
  }
}
