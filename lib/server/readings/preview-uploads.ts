import { shownProblems, type Examination } from '@/lib/readings/examination';
import { packReading, type PackedReading } from '@/lib/readings/reading';
import type { Upload } from '../platform/http/form';
import { examineUploads, parseReadOptions } from './read-uploads';

export type Preview = Pick<Examination, 'sources' | 'questions' | 'conflicts' | 'sheets'> & {
  reading?: PackedReading;
  problems: Examination['problems'][number]['message'][];
};

/** For a page: the reading, or what was understood so far with the questions and problems that stand in its way. */
export async function previewUploads(files: Upload[], options: unknown): Promise<Preview> {
  const { readings, sources, questions, conflicts, problems, sheets } = await examineUploads(
    files,
    parseReadOptions(options),
  );
  return {
    reading: readings[0] && packReading(readings[0]),
    sources,
    questions,
    conflicts,
    sheets,
    problems: shownProblems({ problems, sheets }),
  };
}
