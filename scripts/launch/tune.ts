// What the server asks of V8 and of the scheduler. `npm run bench -- http load` shows what a change here does.
import { readdirSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

const HEAP_FLAGS = [
  // V8 would let the heap grow by a tenth, which two uploads fill, and so collect more than it serves.
  '--heap-growing-percent=50',
  // The workers already keep the cores busy.
  '--no-parallel-scavenge',
  // Otherwise a quiet hour would cost the compiled code.
  '--no-flush-bytecode',
  '--no-memory-reducer',
];

export function tuneHeap(): void {
  for (const flag of HEAP_FLAGS) setFlagsFromString(flag);
}

/** When every core is busy, the thread that serves pages goes first. Only Linux gives each thread its own priority. */
export function putPagesFirst(): void {
  if (process.platform !== 'linux') return;
  const lower = Math.min(getPriority() + 10, 19);
  for (const thread of readdirSync('/proc/self/task').map(Number))
    if (thread !== process.pid) setPriority(thread, lower);
}
