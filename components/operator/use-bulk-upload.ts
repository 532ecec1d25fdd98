import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { postFiles, uploadForm } from '@/components/readings/post-files';
import type { Worded } from '@/lib/i18n/message';
import { LIMITS, MEGABYTE } from '@/lib/readings/limits';
import type { ReadOptions } from '@/lib/readings/options';
import type { BulkResult, Choices } from '@/lib/server/operator/store-bulk-readings';

/** A file, and what has become of it. `retry` means that the fault may not be the file's. */
export type Entry = Worded<BulkResult> & { file: File; options: ReadOptions; retry?: boolean };

export interface Job {
  file: File;
  options: ReadOptions;
  /** With these, only the points named are stored, and the file's other results stand. */
  choices?: Choices;
}

interface BulkUpload {
  entries: Entry[];
  /** Absent when nothing is under way. `sent` is the share of the present file. */
  progress?: { done: number; count: number; sent: number; name: string };
  run: (jobs: Job[]) => void;
  /** Forgets the earlier files. */
  start: (files: File[]) => void;
}

const NOTHING = { points: [], questions: [], conflicts: [], problems: [] };

/** Sends files one by one: there is then no limit to their number, and one that cannot be read holds up no other. */
export function useBulkUpload(url: string): BulkUpload {
  const t = useTranslations('readings.upload');
  const router = useRouter();
  const [entries, setEntries] = useState<Entry[]>([]);
  const [progress, setProgress] = useState<BulkUpload['progress']>();

  const send = async ({ file, options, choices }: Job, onProgress: (sent: number) => void): Promise<Entry> => {
    const blank = { ...NOTHING, file, options };
    if (file.size > LIMITS.uploadBytes)
      return { ...blank, problems: [t('tooLarge', { megabytes: LIMITS.uploadBytes / MEGABYTE })] };
    const form = uploadForm([file], options);
    if (choices) form.set('choices', JSON.stringify(choices));
    const result = await postFiles<Worded<BulkResult>>(url, form, onProgress).catch(() => undefined);
    if (result?.ok) return { ...blank, ...result.data };
    const problems = result?.problems.map(({ text }) => text) ?? [t('unreachable')];
    return { ...blank, problems: problems.map((text) => `${file.name}: ${text}`), retry: true };
  };

  const work = async (jobs: Job[]): Promise<void> => {
    for (const [done, job] of jobs.entries()) {
      const show = (sent: number): void => setProgress({ done, count: jobs.length, sent, name: job.file.name });
      show(0);
      const entry = await send(job, show);
      const merged = ({ points }: Entry): Entry =>
        job.choices
          ? { ...entry, points: points.map((old) => entry.points.find(({ key }) => key === old.key) ?? old) }
          : entry;
      setEntries((all) =>
        all.some(({ file }) => file === job.file)
          ? all.map((old) => (old.file === job.file ? merged(old) : old))
          : [...all, entry],
      );
    }
    setProgress(undefined);
    router.refresh();
  };

  return {
    entries,
    progress,
    run: (jobs) => void work(jobs),
    start: (files) => {
      setEntries([]);
      void work(files.map((file) => ({ file, options: {} })));
    },
  };
}
