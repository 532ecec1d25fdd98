import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Worded } from '@/lib/i18n/message';
import { LIMITS, MEGABYTE } from '@/lib/readings/limits';
import type { ReadOptions } from '@/lib/readings/options';
import { unpackReading, type ShownReading } from '@/lib/readings/reading';
import type { Preview } from '@/lib/server/readings/preview-uploads';
import { postFiles, uploadForm } from './post-files';

export interface Upload {
  files: File[];
  options: ReadOptions;
}

export type OnReading = (reading: ShownReading | undefined, upload: Upload) => void;

type Outcome = Omit<Worded<Preview>, 'reading'> & { reading?: ShownReading; retry?: boolean };

interface UploadState {
  upload: Upload;
  /** The last answer; it stays while the next one is on its way. */
  outcome: Outcome;
  /** The share sent so far; absent when nothing is under way. */
  progress: number | undefined;
  send: (upload: Upload) => void;
}

const NOTHING: Outcome = { sources: [], questions: [], conflicts: [], problems: [] };

/** The server keeps nothing, so each answer or correction sends the files again. Only the latest request counts. */
export function useUpload(onReading: OnReading): UploadState {
  const t = useTranslations('readings.upload');
  const [upload, setUpload] = useState<Upload>({ files: [], options: {} });
  const [outcome, setOutcome] = useState(NOTHING);
  const [progress, setProgress] = useState<number>();
  const running = useRef<AbortController>(undefined);
  const listener = useRef(onReading);
  useEffect(() => {
    listener.current = onReading;
  });
  useEffect(() => () => running.current?.abort(), []);

  const examine = async ({ files, options }: Upload, signal: AbortSignal): Promise<Outcome> => {
    if (files.length === 0) return NOTHING;
    if (files.reduce((total, { size }) => total + size, 0) > LIMITS.uploadBytes)
      return { ...NOTHING, problems: [t('tooLarge', { megabytes: LIMITS.uploadBytes / MEGABYTE })] };
    setProgress(0);
    try {
      const result = await postFiles<Worded<Preview>>(
        '/api/readings/preview',
        uploadForm(files, options),
        setProgress,
        signal,
      );
      if (!result.ok) return { ...NOTHING, problems: result.problems.map(({ text }) => text), retry: true };
      return { ...result.data, reading: result.data.reading && unpackReading(result.data.reading) };
    } catch {
      return { ...NOTHING, problems: [t('unreachable')], retry: true };
    }
  };

  const send = (next: Upload): void => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    setUpload(next);
    if (next.files !== upload.files) setOutcome(NOTHING);
    void examine(next, signal).then((result) => {
      if (signal.aborted) return;
      setProgress(undefined);
      setOutcome(result);
      listener.current(result.reading, next);
    });
  };
  // The server put its answer into words, so another language needs another answer.
  const locale = useLocale();
  const wordedIn = useRef(locale);
  const reword = useEffectEvent(() => {
    if (wordedIn.current !== locale && upload.files.length > 0) send(upload);
    wordedIn.current = locale;
  });
  useEffect(() => reword(), [locale]);
  return { upload, outcome, progress, send };
}
