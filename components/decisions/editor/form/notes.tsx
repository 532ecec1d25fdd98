'use client';

import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { confirm, valueAt } from '@/lib/tariff/draft';
import { useEditor } from './context';

export function LineLink({ line, figure }: { line: number | undefined; figure?: unknown }): ReactNode {
  const t = useTranslations('decisions.editor');
  const { showLine } = useEditor();
  if (!line) return null;
  return (
    // A link rather than a button, so that it still works while the form is locked.
    <a
      href={`#line-${line}`}
      aria-label={t('showLine', { line })}
      className="text-accent inline-flex min-h-6 items-center text-xs font-normal whitespace-nowrap tabular-nums hover:underline"
      onClick={(event) => {
        event.preventDefault();
        showLine(line, figure, true);
      }}
    >
      {t('line', { line })}
    </a>
  );
}

/** What is still to be confirmed about a path, and what the checks doubt about it. */
export function Notes({ path, withErrors }: { path: string; withErrors?: boolean }): ReactNode {
  const t = useTranslations();
  const { draft, change, warnings, errors } = useEditor();
  const flag = draft.marks[path]?.flag;
  const at = ({ field }: { field?: string }): boolean => field === path;
  const [wrong, doubtful] = [withErrors ? errors.filter(at) : [], warnings.filter(at)];
  const absent = valueAt(draft.decision, path) === undefined;
  if (!flag && wrong.length + doubtful.length === 0) return null;
  return (
    <div className="col-span-full mt-1.5 space-y-1 text-left text-xs leading-4.5 font-normal whitespace-normal">
      {wrong.map(({ text }) => (
        <p key={text} className="text-danger font-medium">
          {text}
        </p>
      ))}
      {doubtful.map(({ text }) => (
        <p key={text} className="text-warning font-medium">
          {text}
        </p>
      ))}
      {flag && (
        <div
          data-flag
          className="bg-warning-soft text-warning flex flex-wrap items-center justify-between gap-x-3 gap-y-1 rounded-lg px-2.5 py-1.5"
        >
          <span className="min-w-0 flex-1 basis-32 font-medium">{t(`extraction.flag.${flag}`)}</span>
          {!(absent && errors.some(at)) && (
            <Button size="sm" icon={<Check />} onClick={() => change((current) => confirm(current, [path]))}>
              {t(absent ? 'decisions.editor.review.absent' : 'decisions.editor.review.confirm')}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
