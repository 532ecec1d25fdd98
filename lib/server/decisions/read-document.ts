import { refuse } from '@/lib/core/refusal';
import type { ExtractedPrices } from '@/lib/extraction/extract-prices';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import { msg } from '@/lib/i18n/message';
import type { Upload } from '../platform/http/form';
import { shared } from '../platform/workers/pool';
import { processes } from '../platform/workers/processes';
import type { DocumentTasks } from './worker';

export type ReadDocument = ExtractedPrices & { text: string; fileName: string };

/** Reads a decision's PDF or text in a process of its own, which is ended when it takes too long or too much memory. */
export async function readDocument(file: Upload, seconds: number = SOURCE_LIMITS.seconds): Promise<ReadDocument> {
  const readers = shared(`documents in ${seconds} s`, () =>
    processes<DocumentTasks>({
      area: 'decisions',
      size: SOURCE_LIMITS.atOnce,
      kept: false,
      mostWaiting: SOURCE_LIMITS.waiting,
      seconds,
      heapMegabytes: SOURCE_LIMITS.memoryMegabytes,
      tooHeavy: () => refuse(msg('extraction.refusal.tooSlow', { seconds }), 'file', 413),
    }),
  );
  const read = JSON.parse(await readers.run('extract', new Uint8Array(await file.arrayBuffer()))) as ReadDocument;
  return { ...read, fileName: file.name.replace(/[\p{Cc}\p{Cs}]/gu, '').slice(0, 200) || 'file' };
}
