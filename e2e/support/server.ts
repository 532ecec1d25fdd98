import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import type { LoggedMail } from '@/lib/server/platform/log';
import { launch } from '@/test/command';
import type { Answer, Call } from './call';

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

type Caller = (call: Omit<Call, 'id'>) => Promise<Answer>;

/** Loading the application's modules takes seconds, so one process serves all the calls of a test process. */
function startCaller(): Caller {
  const { E2E_URL, E2E_LOG, E2E_DATABASE_URL, DATA_DIR } = process.env;
  const settings = { PUBLIC_URL: E2E_URL, LOG_FILE: E2E_LOG, DATABASE_URL: E2E_DATABASE_URL ?? '', DATA_DIR };
  const command = launch('e2e/support/call.ts', settings, [], { messages: true });
  const ended = command.exitCode.then((): Answer => {
    caller = undefined;
    return { id: 0, failure: `Its process ended:\n${command.output()}` };
  });
  const waiting: ((answer: Answer) => void)[] = [];
  command.process.on('message', (answer: Answer) => waiting[answer.id]?.(answer));
  return (call) =>
    Promise.race([
      new Promise<Answer>((resolve) => command.process.send({ ...call, id: waiting.push(resolve) - 1 })),
      ended,
    ]);
}

let caller: Caller | undefined;

/** Calls an exported function of a project file on the server's database. Arguments and result travel as JSON. */
export async function onServer<Result>(file: string, name: string, ...args: unknown[]): Promise<Result> {
  const { result, failure } = await (caller ??= startCaller())({ file, name, args });
  if (failure) throw new Error(`${name} of ${file} failed. ${failure}`);
  return result as Result;
}
