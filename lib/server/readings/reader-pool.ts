import { spawn, type ChildProcess } from 'node:child_process';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { FileCells } from '@/lib/operator/import/cells';
import type { NamedBytes } from '@/lib/readings/file/archive';
import { MEGABYTE } from '@/lib/readings/limits';
import type { Examination } from '@/lib/readings/examination';
import type { Answer, Opening, Task } from './worker';

// Files are read in processes of their own: a workbook can take a minute and gigabytes, and a process, unlike a
// thread, can run out of memory without taking the server with it.

export interface Bounds {
  seconds: number;
  heapMegabytes: number;
}

const BOUNDS: Bounds = { seconds: 180, heapMegabytes: 2048 };
const READERS = 4;
/** Large uploads may take only some of the readers, so that small ones never wait behind them. */
const READERS_FOR_LARGE = 2;
const LARGE_BYTES = 4 * MEGABYTE;
const MOST_WAITING = { small: 64, large: 8 };
const IDLE_MS = 300_000;

export class ReaderPool {
  private readonly idle = new Map<ChildProcess, NodeJS.Timeout>();
  private readonly busy = { small: 0, large: 0 };
  private readonly waiting: { size: 'small' | 'large'; start: () => void }[] = [];

  constructor(private readonly bounds: Bounds = BOUNDS) {}

  examine(task: Task): Promise<Examination> {
    return this.queue(task, task.files);
  }

  open(file: NamedBytes): Promise<FileCells> {
    return this.queue({ file }, [file]);
  }

  private async queue<Result>(task: Task | Opening, files: NamedBytes[]): Promise<Result> {
    const size = files.reduce((total, { bytes }) => total + bytes.length, 0) > LARGE_BYTES ? 'large' : 'small';
    if (this.waiting.filter((other) => other.size === size).length >= MOST_WAITING[size])
      refuse(msg('readings.refusal.busy'), undefined, 429);
    await new Promise<void>((start) => {
      this.waiting.push({ size, start });
      this.admit();
    });
    try {
      return await this.run<Result>(task, size === 'small');
    } finally {
      this.busy[size]--;
      this.admit();
    }
  }

  private admit(): void {
    const { busy, waiting } = this;
    const next = waiting.find(({ size }) => size === 'small' || busy.large < READERS_FOR_LARGE);
    if (!next || busy.small + busy.large >= READERS) return;
    waiting.splice(waiting.indexOf(next), 1);
    busy[next.size]++;
    next.start();
  }

  private take(): ChildProcess {
    for (const [reader, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(reader);
      return reader;
    }
    const flags = [`--max-old-space-size=${this.bounds.heapMegabytes}`, '--import', 'tsx'];
    const reader = spawn(process.execPath, [...flags, 'lib/server/readings/worker.ts'], {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
      // It parses strangers' files, so it is given none of the server's secrets.
      env: { NODE_ENV: process.env.NODE_ENV, TZ: process.env.TZ, TMPDIR: process.env.TMPDIR },
    });
    // An idle reader must not keep a script from ending; a busy one has its timer for that.
    reader.unref();
    reader.channel?.unref();
    return reader.on('exit', () => this.idle.delete(reader)).on('error', () => this.idle.delete(reader));
  }

  private async run<Result>(task: Task | Opening, reuse: boolean): Promise<Result> {
    const reader = this.take();
    const timer = setTimeout(() => reader.kill('SIGKILL'), this.bounds.seconds * 1000);
    const answer = await new Promise<Answer<Result> | undefined>((resolve) => {
      const settle = (result?: Answer<Result>): void => {
        reader.off('message', settle).off('exit', exited).off('error', failed);
        resolve(result);
      };
      const failed = (error: Error): void => settle({ error });
      // Node ends with code 1 on an error of ours, and by a signal or code 134 when time or memory runs out.
      const exited = (code: number | null): void =>
        code === 1 ? failed(new Error('The reader did not start')) : settle();
      reader.on('message', settle).on('exit', exited).on('error', failed);
      // A failure to send shows as the reader's exit.
      reader.send(task, () => undefined);
    });
    clearTimeout(timer);
    // Ending a reader is the one sure way to get back the memory that a large upload took.
    if (!reuse || !answer || 'error' in answer) reader.kill('SIGKILL');
    else
      this.idle.set(
        reader,
        setTimeout(() => {
          this.idle.delete(reader);
          reader.kill('SIGKILL');
        }, IDLE_MS).unref(),
      );
    if (!answer) refuse(msg('readings.refusal.tooHeavy'), 'file', 413);
    if ('error' in answer) throw answer.error;
    return answer.result;
  }
}

/** One for the process, though the server's bundles each hold a copy of this module. */
export function readerPool(): ReaderPool {
  const shared = globalThis as { sadzobnikReaders?: ReaderPool };
  return (shared.sadzobnikReaders ??= new ReaderPool());
}
