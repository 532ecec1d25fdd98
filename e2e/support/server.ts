import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import type { LoggedMail } from '@/lib/server/platform/log';
import { runToEnd } from '@/test/command';

function serverLog(): string {
  return fs.readFileSync(process.env.E2E_LOG ?? path.join(process.env.DATA_DIR ?? '.data', 'server.log'), 'utf8');
}

/** The mail that the server has logged for an address, oldest first. */
export function mailsTo(address: string): LoggedMail[] {
  const entries = serverLog().match(/^\{.*"mail":\{.*\}$/gm) ?? [];
  return entries.map((line): LoggedMail => JSON.parse(line).mail).filter(({ to }) => to.includes(address));
}

/** Waits for a mail to `address` with a link that matches, and gives the newest such link. */
export async function mailedLink(address: string, pattern = /./): Promise<string> {
  const newest = () =>
    mailsTo(address)
      .flatMap(({ text }) => text.match(/https?:\/\/\S+/g) ?? [])
      .findLast((link) => pattern.test(link));
  await expect.poll(newest, { message: `a mail to ${address} with a link like ${pattern}` }).toBeDefined();
  return String(newest());
}

/** Calls an exported function of a project file on the server's database. Arguments and result travel as JSON. */
export async function onServer<Result>(file: string, name: string, ...args: unknown[]): Promise<Result> {
  const { E2E_URL, E2E_LOG, E2E_DATABASE_URL, DATA_DIR } = process.env;
  const settings = { PUBLIC_URL: E2E_URL, LOG_FILE: E2E_LOG, DATABASE_URL: E2E_DATABASE_URL ?? '', DATA_DIR };
  const output = await runToEnd('e2e/support/call.ts', settings, [file, name, JSON.stringify(args)]);
  return JSON.parse(/^result (.*)$/m.exec(output)?.[1] ?? '');
}
