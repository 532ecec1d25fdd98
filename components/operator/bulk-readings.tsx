'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { withAnswer, withCorrection } from '@/components/readings/answers';
import { Questions } from '@/components/readings/questions';
import { SheetPicker } from '@/components/readings/sheet-picker';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FileDrop } from '@/components/ui/file-drop';
import { Problems } from '@/components/ui/form';
import { Progress } from '@/components/ui/progress';
import { LIMITS, MEGABYTE } from '@/lib/readings/limits';
import { BulkResults } from './bulk-results';
import { useBulkUpload, type Entry } from './use-bulk-upload';

/** The round takes its own filled sheet back, beside all that the meter files' page reads. */
export function BulkReadings({ round }: { round?: boolean }): ReactNode {
  const t = useTranslations();
  const { entries, progress, run, start } = useBulkUpload(round ? '/api/network/round' : '/api/network/readings');
  const pending = progress !== undefined;
  const failed = entries.filter(({ retry }) => retry);
  const retry = failed.length > 0 && (
    <Button size="sm" disabled={pending} onClick={() => run(failed)}>
      {t('common.retry')}
    </Button>
  );
  const answer = (asked: Entry['questions'], value: string): void =>
    run(
      entries.flatMap(({ file, options, questions }) => {
        const own = questions.filter((question) => asked.includes(question));
        if (own.length === 0) return [];
        return { file, options: own.reduce((next, question) => withAnswer(next, question, value), options) };
      }),
    );
  return (
    <>
      <Card className="space-y-4">
        <FileDrop
          multiple
          label={t(round ? 'points.meters.round.drop' : 'operator.readings.drop')}
          hint={t(round ? 'points.meters.round.dropHint' : 'operator.readings.dropHint', {
            megabytes: LIMITS.uploadBytes / MEGABYTE,
          })}
          disabled={pending}
          onFiles={start}
        />
        {progress && (
          <Progress
            label={t('operator.readings.progress', { ...progress, number: progress.done + 1 })}
            // Sending is taken as half of a file's work, and storing as the other half.
            value={progress.count === 1 && progress.sent === 1 ? undefined : progress.done + progress.sent / 2}
            max={progress.count}
          />
        )}
        <Problems problems={entries.flatMap(({ problems }) => problems.map((text) => ({ text })))} action={retry} />
        {!round &&
          entries.map(
            ({ file, options, sheets }) =>
              sheets && (
                <SheetPicker
                  key={file.name}
                  sheets={sheets}
                  pending={pending}
                  onPick={(name, cells) => run([{ file, options: withCorrection(options, name, { cells }) }])}
                />
              ),
          )}
        <Questions
          questions={entries.flatMap(({ questions }) => questions)}
          conflicts={entries.flatMap(({ conflicts }) => conflicts)}
          pending={pending}
          onAnswer={answer}
        />
      </Card>
      <BulkResults entries={entries} pending={pending} run={run} />
    </>
  );
}
