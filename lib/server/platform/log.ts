import { appendFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import pino from 'pino';
import { settings } from './settings';
import { inSources } from './stack-frames';

const PRIVATE_FIELDS = ['address', 'authorization', 'cookie', 'eic', 'email', 'ip', 'password', 'secret', 'token'];
const DEEPEST_CAUSE = 3;

function write(line: string): void {
  process.stdout.write(line);
  const { logFile } = settings();
  if (logFile) appendFileSync(logFile, line, { mode: 0o600 });
}

/** Takes credentials, query strings and mail addresses out of free text. */
function scrub(text: string): string {
  return text
    .slice(0, 2000)
    .replace(/:\/\/[^\s/]+@/g, '://[hidden]@')
    .replace(/\?[\w.-]+=\S*/g, '?[hidden]')
    .replace(/[\w.+-]+@[\w-]+(\.[\w-]+)*\.[a-z]{2,}/gi, '[mail address]');
}

interface LoggedError {
  type: string;
  message: string;
  code?: string;
  stack?: string[];
  cause?: LoggedError;
}

/** Only chosen fields are kept: database errors carry the rejected row in theirs, and Prisma prints its arguments. */
export function describeError(error: unknown, depth = 0): LoggedError {
  if (!(error instanceof Error)) return { type: typeof error, message: typeof error === 'string' ? scrub(error) : '' };
  const message = error.name.startsWith('PrismaClient') ? error.message.trim().split('\n').at(-1) : error.message;
  return {
    type: error.name,
    message: scrub(message ?? '').replace(/(: |, )"[^"]*"/g, '$1"[hidden]"'),
    ...('code' in error && { code: String(error.code) }),
    stack: error.stack?.match(/(?<=^ {4}at ).*$/gm)?.map(inSources) ?? [],
    ...(error.cause instanceof Error && depth < DEEPEST_CAUSE && { cause: describeError(error.cause, depth + 1) }),
  };
}

/** One JSON object a line. Log identifiers, never names or contents; an error goes under `err`. */
export const log = pino(
  {
    level: settings().logLevel,
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError, error: describeError, msg: (text: unknown) => scrub(String(text)) },
    hooks: {
      // Given no words, pino would use the error's whole message.
      logMethod(args, method) {
        return method.apply(this, args.length === 1 && typeof args[0] === 'object' ? [args[0], ''] : args);
      },
    },
    redact: { paths: PRIVATE_FIELDS.flatMap((field) => [field, `*.${field}`]), censor: '[hidden]' },
  },
  { write },
);

export interface LoggedMail {
  to: string;
  subject: string;
  text: string;
}

/** With no SMTP server the log is the mailbox, so this entry alone keeps its address and links. */
export function logMail({ to, subject, text }: LoggedMail): void {
  const time = new Date().toISOString();
  write(`${JSON.stringify({ level: 'info', time, msg: 'Mail not sent: no SMTP_URL', mail: { to, subject, text } })}\n`);
}

/** Plain words for whoever started the server, such as its address. */
export function announce(text: string): void {
  write(`${text}\n`);
}

/** Next.js and other libraries print whole errors to the console; this sends them through the log's filters instead. */
export function captureConsole(): void {
  for (const level of ['warn', 'error'] as const)
    console[level] = (...args: unknown[]) => {
      const words = args.filter((arg) => typeof arg === 'string').join(' ');
      const err = args.find((arg) => arg instanceof Error);
      log[level](
        err ? { err } : {},
        stripVTControlCharacters(words)
          .replace(/^[\s⨯⚠]+/, '')
          .split('\n')[0] || 'Unhandled error',
      );
    };
}
