// The process that reads one uploaded decision: its bytes come in, and the answer goes out as JSON.
import { buffer } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { isRefusal, type Problem } from '@/lib/core/refusal';
import { extractPrices, type ExtractedPrices } from '@/lib/extraction/extract-prices';
import { SOURCE_LIMITS } from '@/lib/extraction/limits';
import { readPrinted } from '@/lib/extraction/read-source';

export type Answer = (ExtractedPrices & { text: string }) | { problems: Problem[]; status: number };

// A PDF's streams unpack outside the heap, where no flag limits them, and while they do this thread cannot look.
const WATCHDOG = `setInterval(() => {
  if (process.memoryUsage.rss() > ${SOURCE_LIMITS.memoryMegabytes} * 2 ** 20) process.kill(process.pid, 'SIGKILL');
}, 100)`;
new Worker(WATCHDOG, { eval: true, execArgv: [] }).unref();

async function answer(): Promise<Answer> {
  try {
    const printed = await readPrinted(await buffer(process.stdin));
    return { ...extractPrices(printed), text: printed.lines.join('\n') };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { problems: error.problems, status: error.status };
  }
}

process.stdout.write(JSON.stringify(await answer()), () => process.exit());
