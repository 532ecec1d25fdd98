import { isIP } from 'node:net';
import path from 'node:path';
import { z } from 'zod';

const LOOPBACK_HOSTS = ['127.0.0.1', '::1', 'localhost'];
const EVERY_INTERFACE = ['0.0.0.0', '::'];

function wholeNumber(least: number, most: number): z.ZodType<number, string> {
  const rule = `must be a whole number from ${least} to ${most}`;
  return z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most, rule)
    .transform(Number);
}

function address(protocols: string[], example: string): z.ZodString {
  const fits = (text: string): boolean => URL.canParse(text) && protocols.includes(new URL(text).protocol);
  return z.string().refine(fits, { error: `must be an address such as ${example}`, abort: true });
}

function isNetwork(text: string): boolean {
  const [host = '', prefix = '0', ...rest] = text.split('/');
  const bits = { 4: 32, 6: 128 }[isIP(host)];
  return bits !== undefined && rest.length === 0 && /^\d+$/.test(prefix) && Number(prefix) <= bits;
}

const variables = z.object({
  PORT: wholeNumber(0, 65535).default(3000),
  HOST: z
    .string()
    .refine((text) => isIP(text) > 0 || /^[a-z\d][a-z\d.-]*$/i.test(text), 'must be an IP address or a host name')
    .default('127.0.0.1'),
  PUBLIC_URL: address(['http:', 'https:'], 'https://tarify.example.com')
    .refine((text) => new URL(text).href === `${new URL(text).origin}/`, 'must have no path, query or password')
    .optional(),
  DATA_DIR: z.string().default('.data'),
  DATABASE_URL: address(['postgres:', 'postgresql:'], 'postgresql://user:password@host:5432/database').optional(),
  AUTH_SECRET: z.string().min(32, 'must have at least 32 characters').optional(),
  NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: z
    .string()
    .regex(/^[A-Za-z\d+/]{43}=$/, 'must be 32 bytes in base64, as `openssl rand -base64 32` prints')
    .optional(),
  RATE_LIMIT_PER_MINUTE: wholeNumber(1, 1_000_000_000).default(120),
  TRUSTED_PROXIES: z
    .string()
    .transform((text) => text.split(',').map((entry) => entry.trim()))
    .refine((list) => list.every(isNetwork), 'must list IP addresses or networks, such as 127.0.0.1,10.0.0.0/8')
    .default([]),
  SMTP_URL: address(['smtp:', 'smtps:'], 'smtps://user:password@mail.example.com:465').optional(),
  MAIL_FROM: z
    .string()
    .regex(/^([^<>\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/, 'must be a sender such as Name <name@example.com>')
    .optional(),
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error'], 'must be debug, info, warn or error').default('info'),
  LOG_FILE: z.string().optional(),
});

export const SETTING_NAMES = Object.keys(variables.shape);

export interface Settings {
  port: number;
  host: string;
  /** The origin that links in mail lead to, with no closing slash. */
  publicUrl: string;
  /** Every origin that a browser may reach this server under. */
  origins: string[];
  dataDir: string;
  /** Requests a minute that one client may make to the public API. */
  rateLimitPerMinute: number;
  trustedProxies: string[];
  /** Absent when mail goes to the log. */
  smtp: { url: string; from: string } | undefined;
  logLevel: 'debug' | 'info' | 'warn' | 'error';
  logFile: string | undefined;
  /** The launcher supplies these two when they are not configured; reading one before that throws. */
  readonly databaseUrl: string;
  readonly authSecret: string;
}

/** A reason not to start that whoever runs the server can mend. It is printed with no stack. */
export class SetupError extends Error {
  override name = 'SetupError';
}

function localOrigins(host: string, port: number): [string, ...string[]] {
  const origin = (name: string): string => new URL(`http://${isIP(name) === 6 ? `[${name}]` : name}:${port}`).origin;
  if (![...LOOPBACK_HOSTS, ...EVERY_INTERFACE].includes(host)) return [origin(host)];
  return [origin('localhost'), origin('127.0.0.1'), origin('::1')];
}

function supplied(name: string, value: string | undefined): string {
  if (value === undefined) throw new SetupError(`${name} is not set. Start the server with \`npm start\`.`);
  return value;
}

/** An empty variable counts as absent. Messages never repeat a value, since it may hold a password. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.fromEntries(SETTING_NAMES.map((name) => [name, environment[name]?.trim() || undefined]));
  const { data, error } = variables.safeParse(given);
  const problems = error?.issues.map((issue) => `${issue.path.join('.')} ${issue.message}`) ?? [];
  if (given.SMTP_URL && !given.MAIL_FROM) problems.push('MAIL_FROM is needed when SMTP_URL is set');
  if (!data || problems.length > 0)
    throw new SetupError(['These settings are not valid:', ...problems.map((line) => `  ${line}`)].join('\n'));

  const origins: [string, ...string[]] = data.PUBLIC_URL
    ? [new URL(data.PUBLIC_URL).origin]
    : localOrigins(data.HOST, data.PORT);
  return {
    port: data.PORT,
    host: data.HOST,
    publicUrl: origins[0],
    origins,
    dataDir: path.resolve(/* turbopackIgnore: true */ data.DATA_DIR),
    rateLimitPerMinute: data.RATE_LIMIT_PER_MINUTE,
    trustedProxies: data.TRUSTED_PROXIES,
    smtp: data.SMTP_URL && data.MAIL_FROM ? { url: data.SMTP_URL, from: data.MAIL_FROM } : undefined,
    logLevel: data.LOG_LEVEL,
    logFile: data.LOG_FILE,
    get databaseUrl() {
      return supplied('DATABASE_URL', data.DATABASE_URL);
    },
    get authSecret() {
      return supplied('AUTH_SECRET', data.AUTH_SECRET);
    },
  };
}

let current: { source: string; settings: Settings } | undefined;

/** The settings of this process. They follow the environment, which the launcher completes as it starts. */
export function settings(): Settings {
  const source = SETTING_NAMES.map((name) => process.env[name]).join('\0');
  if (current?.source !== source) current = { source, settings: readSettings(process.env) };
  return current.settings;
}
