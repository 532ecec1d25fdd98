// The process that reads uploads; see reader-pool.ts.
import { cellsOf, type FileCells } from '@/lib/operator/import/cells';
import type { NamedBytes } from '@/lib/readings/file/archive';
import type { ReadOptions } from '@/lib/readings/options';
import type { Examination } from '@/lib/readings/examination';
import { examineFiles } from '@/lib/readings/read-files';

export interface Task {
  files: NamedBytes[];
  options: ReadOptions;
  several: boolean;
}

/** A spreadsheet that holds something other than readings, to be opened and no more. */
export interface Opening {
  file: NamedBytes;
}

export type Answer<Result = Examination | FileCells> = { result: Result } | { error: Error };

process.on('message', (task: Task | Opening) => {
  try {
    process.send?.({
      result: 'file' in task ? cellsOf(task.file) : examineFiles(task.files, task.options, task.several),
    });
  } catch (error) {
    process.send?.({ error });
  }
});
process.on('disconnect', () => process.exit());
