import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { FileCells } from '@/lib/operator/import/cells';
import type { NamedBytes } from '@/lib/readings/file/archive';
import { MEGABYTE } from '@/lib/readings/limits';
import type { Upload } from '../platform/http/form';
import { shared, WORKERS_AT_ONCE, type Pool } from '../platform/workers/pool';
import { processes } from '../platform/workers/processes';
import type { ReaderTasks } from './worker';

const LARGE_BYTES = 4 * MEGABYTE;

/** A workbook can take a minute and gigabytes. */
const READER = {
  area: 'readings',
  seconds: 180,
  heapMegabytes: 2048,
  tooHeavy: () => refuse(msg('readings.refusal.tooHeavy'), 'file', 413),
} as const;

/** Large uploads have readers of their own, so that small ones never wait behind them. */
export function readersFor(files: NamedBytes[]): Pool<ReaderTasks> {
  return files.reduce((total, { bytes }) => total + bytes.length, 0) > LARGE_BYTES
    ? shared('large files', () => processes({ ...READER, size: 2, kept: false, mostWaiting: 8 }))
    : shared('files', () => processes({ ...READER, size: WORKERS_AT_ONCE, kept: true, mostWaiting: 64 }));
}

export async function namedBytes(file: Upload): Promise<NamedBytes> {
  return { name: file.name || 'file', bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** The cells of a spreadsheet that holds something other than readings. */
export async function openSpreadsheet(upload: Upload): Promise<FileCells> {
  const file = await namedBytes(upload);
  return readersFor([file]).run('cellsOf', file);
}
