// The process that reads uploads; see reader-pool.ts.
import type { NamedBytes } from '@/lib/readings/file/archive';
import type { ReadOptions } from '@/lib/readings/options';
import type { Examination } from '@/lib/readings/examination';
import { examineFiles } from '@/lib/readings/read-files';

export interface Task {
  files: NamedBytes[];
  options: ReadOptions;
  several: boolean;
}

export type Answer = { examination: Examination } | { error: Error };

process.on('message', ({ files, options, several }: Task) => {
  try {
    process.send?.({ examination: examineFiles(files, options, several) });
  } catch (error) {
    process.send?.({ error });
  }
});
process.on('disconnect', () => process.exit());
