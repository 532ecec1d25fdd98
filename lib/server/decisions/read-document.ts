import { execFile, type ExecFileException } from 'node:child_process';
import { promisify } from 'node:util';
import { Refusal, refuse } from '@/lib/core/refusal';
import type { ExtractedPrices } from '@/lib/extraction/extract-prices';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import { msg } from '@/lib/i18n/message';
import type { Answer } from './worker';

export type ReadDocument = ExtractedPrices & { text: string; fileName: string };

async function readApart(file: File, seconds: number): Promise<ReadDocument> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const running = promisify(execFile)(process.execPath, ['--import', 'tsx', 'lib/server/decisions/worker.ts'], {
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 32 * 2 ** 20,
    // It parses files from outside, so it is given none of the server's secrets.
    env: { NODE_ENV: process.env.NODE_ENV, TMPDIR: process.env.TMPDIR },
  });
  // A failure to write shows as the process's end.
  running.child.stdin?.on('error', () => undefined).end(bytes);
  const { stdout } = await running.catch((error: ExecFileException) => {
    if (!error.signal) throw error;
    return refuse(msg('extraction.refusal.tooSlow', { seconds }), 'file', 413);
  });
  const answer = JSON.parse(stdout) as Answer;
  if ('problems' in answer) throw new Refusal(answer.problems, answer.status);
  return { ...answer, fileName: file.name.replace(/[\p{Cc}\p{Cs}]/gu, '').slice(0, 200) || 'file' };
}

interface Turns {
  running: number;
  waiting: (() => void)[];
}

/** Anyone may upload, so only a few files are read at once. One queue, though each bundle has a copy of this module. */
async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turns = ((globalThis as { sadzobnikDocuments?: Turns }).sadzobnikDocuments ??= { running: 0, waiting: [] });
  if (turns.waiting.length >= SOURCE_LIMITS.waiting) refuse(msg('readings.refusal.busy'), undefined, 429);
  if (turns.running < SOURCE_LIMITS.atOnce) turns.running++;
  else await new Promise<void>((start) => turns.waiting.push(start));
  try {
    return await work();
  } finally {
    const next = turns.waiting.shift();
    if (next) next();
    else turns.running--;
  }
}

/** Reads a decision's PDF or text in a process of its own, which is ended when it takes too long or too much memory. */
export function readDocument(file: File, seconds: number = SOURCE_LIMITS.seconds): Promise<ReadDocument> {
  return inTurn(() => readApart(file, seconds));
}
