import { Worker } from 'node:worker_threads';
import { extractPrices } from '@/lib/extraction/extract-prices';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import { readPrinted } from '@/lib/extraction/read-source';
import { serveInProcess } from '../platform/workers/tasks';

// A PDF's streams unpack outside the heap, where no flag limits them, and while they do this thread cannot look.
const WATCHDOG = `setInterval(() => {
  if (process.memoryUsage.rss() > ${SOURCE_LIMITS.memoryMegabytes} * 2 ** 20) process.kill(process.pid, 'SIGKILL');
}, 100)`;
new Worker(WATCHDOG, { eval: true, execArgv: [] }).unref();

/** As JSON, which is how a draft is stored. */
async function extract(bytes: Uint8Array): Promise<string> {
  const printed = await readPrinted(bytes);
  return JSON.stringify({ ...extractPrices(printed), text: printed.lines.join('\n') });
}

const TASKS = { extract };
export type DocumentTasks = typeof TASKS;

export default serveInProcess(TASKS);
