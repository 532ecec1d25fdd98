'use client';

import { Download, FileSpreadsheet, Undo2, X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button, IconButton, LinkButton } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { FileDrop } from '@/components/ui/file-drop';
import { Problems } from '@/components/ui/form';
import { SelectField } from '@/components/ui/inputs';
import { Progress } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import { LIMITS, MEGABYTE } from '@/lib/readings/limits';
import type { ReadOptions } from '@/lib/readings/options';
import { withAnswer, withCorrection } from './answers';
import { PasteRows } from './paste-rows';
import { Questions } from './questions';
import { ReadingSummary } from './reading-summary';
import { SheetPicker } from './sheet-picker';
import { SourcePreview } from './source-preview';
import { useUpload, type OnReading } from './use-upload';

function FileList({ files, onChange }: { files: File[]; onChange: (files: File[]) => void }): ReactNode {
  const t = useTranslations('readings.upload');
  const f = useFormats();
  return (
    <ul aria-label={t('files')} className="max-h-52 divide-y overflow-y-auto rounded-xl border text-sm">
      {files.map((file, index) => (
        <li key={index} className="flex items-center gap-2.5 py-0.5 pr-1 pl-4">
          <FileSpreadsheet className="text-muted size-4 shrink-0" />
          <span className="min-w-0 flex-1 truncate">{file.name}</span>
          <span className="text-muted text-xs whitespace-nowrap tabular-nums">
            {file.size < MEGABYTE
              ? `${f.number(Math.ceil(file.size / 1024))} kB`
              : `${f.number(file.size / MEGABYTE, 1)} MB`}
          </span>
          <IconButton
            label={t('remove', { name: file.name })}
            icon={<X />}
            onClick={() => onChange(files.toSpliced(index, 1))}
          />
        </li>
      ))}
    </ul>
  );
}

/** Takes meter files or pasted rows, shows what was understood, and asks what the files leave open. */
export function ReadingsUpload({ onReading }: { onReading: OnReading }): ReactNode {
  const t = useTranslations('readings.upload');
  const locale = useLocale();
  const { upload, outcome, progress, send } = useUpload(onReading);
  const { files, options } = upload;
  const { reading, sources, questions, conflicts, problems, sheets } = outcome;
  const [chosen, setChosen] = useState<string>();
  const source = sources.find(({ name }) => name === chosen) ?? sources[0];
  const hasRead = problems.length === 0 && (Boolean(reading) || questions.length > 0);
  const setOptions = (next: ReadOptions): void => send({ files, options: next });

  /** What was said of a file holds only while that very file stays; conflicts are asked about anew. */
  const setFiles = (next: File[]): void => {
    const kept = next.filter((file) => files.includes(file));
    const stays = (name: string): boolean => kept.some((file) => name.startsWith(file.name));
    const corrections = Object.entries(options.files ?? {}).filter(([name]) => stays(name));
    send({ files: next, options: corrections.length > 0 ? { files: Object.fromEntries(corrections) } : {} });
  };
  const addFiles = (added: File[]): void => {
    const failed = (problems.length > 0 || sheets) && files.length === 1;
    setFiles([...files.filter(({ name }) => !failed && !added.some((file) => file.name === name)), ...added]);
  };

  const picker = sheets && (
    <SheetPicker
      key={sheets[0]?.name}
      sheets={sheets}
      pending={progress !== undefined}
      onPick={(name, cells) => setOptions(withCorrection(options, name, { cells }))}
    />
  );

  return (
    <div className="space-y-3">
      <div className="space-y-2 print:hidden">
        <FileDrop
          multiple
          compact={hasRead}
          label={t(hasRead ? 'dropMore' : 'drop')}
          hint={t('dropHint', { megabytes: LIMITS.uploadBytes / MEGABYTE })}
          onFiles={addFiles}
        />
        <PasteRows
          onRows={(text) => addFiles([new File([text], t('pasted'))])}
          beside={
            <LinkButton
              download
              variant="ghost"
              size="sm"
              icon={<Download />}
              href={`/api/readings/template?locale=${locale}`}
            >
              {t('template')}
            </LinkButton>
          }
        />
      </div>
      {files.length > 0 && <FileList files={files} onChange={setFiles} />}
      {progress !== undefined &&
        (progress < 1 ? <Progress label={t('sending')} value={progress} /> : <Progress label={t('reading')} />)}
      <div className="wrap-anywhere empty:hidden">
        <Problems
          problems={problems.map((text) => ({ text }))}
          action={
            outcome.retry && (
              <Button size="sm" onClick={() => send(upload)}>
                {t('retry')}
              </Button>
            )
          }
        />
      </div>
      {picker && (problems.length > 0 ? <Disclosure title={t('picker.instead')}>{picker}</Disclosure> : picker)}
      <Questions
        questions={questions}
        conflicts={conflicts}
        withSources={files.length > 1 || sources.length > 1}
        pending={progress !== undefined}
        onAnswer={(asked, value) =>
          setOptions(asked.reduce((next, question) => withAnswer(next, question, value), options))
        }
      />
      {reading && (
        <ReadingSummary
          reading={reading}
          filling={options.fillGaps ?? false}
          onFill={(fillGaps) => setOptions({ ...options, fillGaps })}
        />
      )}
      {source && (
        <Disclosure title={t('understood')} className="print:hidden" open={questions.length > 0 || undefined}>
          {sources.length > 1 && (
            <SelectField
              className="mb-4"
              label={t('source')}
              options={sources.map(({ name }) => ({ value: name, label: name }))}
              value={source.name}
              onChange={setChosen}
            />
          )}
          <SourcePreview
            key={source.name}
            source={source}
            given={options.files?.[source.name] ?? {}}
            onCorrect={(change) => setOptions(withCorrection(options, source.name, change))}
            onSkip={
              sources.length > 1 ? () => setOptions(withCorrection(options, source.name, { skip: true })) : undefined
            }
          />
        </Disclosure>
      )}
      {Object.keys(options).some((option) => option !== 'fillGaps') && (
        <Button variant="ghost" size="sm" className="-ml-2.5" icon={<Undo2 />} onClick={() => setOptions({})}>
          {t('reset')}
        </Button>
      )}
    </div>
  );
}
