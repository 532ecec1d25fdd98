import clsx from 'clsx';
import { Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import type { CaseEntry } from '@/lib/server/support/read-case';

const LOOKS = {
  question: 'bg-sunken sm:mr-12',
  answer: 'bg-accent-soft sm:ml-12',
  note: 'bg-warning-soft border-warning/50 border border-dashed sm:ml-12',
};

export function ThreadView({ entries }: { entries: CaseEntry[] }): ReactNode {
  const t = useTranslations('support.case.kind');
  const f = useFormats();
  return (
    <ol className="space-y-3 text-sm">
      {entries.map(({ id, kind, text, author, createdAt }) => (
        <li key={id} className={clsx('rounded-xl px-4 py-3', LOOKS[kind])}>
          <p className="flex flex-wrap items-center gap-x-2 text-xs">
            {kind === 'note' && <Lock className="text-warning size-3.5" />}
            <b className="font-semibold">{t(kind)}</b>
            <span className="text-muted">{[author, f.instant(createdAt)].filter(Boolean).join(' · ')}</span>
          </p>
          <p className="mt-1.5 leading-6 wrap-anywhere whitespace-pre-wrap">{text}</p>
        </li>
      ))}
    </ol>
  );
}
