import clsx from 'clsx';
import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** With no `value`, the wait is of unknown length. */
export function Progress({ label, value, max = 1 }: { label: string; value?: number; max?: number }): ReactNode {
  const percent = value === undefined ? undefined : Math.min(100, Math.round((100 * value) / (max || 1)));
  return (
    <div>
      <div className="text-muted mb-1.5 flex justify-between gap-4 text-sm" aria-hidden>
        <span>{label}</span>
        {percent !== undefined && <span className="whitespace-nowrap tabular-nums">{percent} %</span>}
      </div>
      <div role="progressbar" aria-label={label} aria-valuenow={percent} className="bg-line h-1.5 rounded-full">
        <div
          className={clsx('bg-accent h-full rounded-full transition-[width]', percent === undefined && 'animate-pulse')}
          style={{ width: `${percent ?? 100}%` }}
        />
      </div>
    </div>
  );
}

export function Spinner({ label }: { label?: string }): ReactNode {
  const t = useTranslations('common');
  return (
    <span role="status" className="text-muted inline-flex items-center gap-2 text-sm">
      <LoaderCircle className="text-accent size-4 animate-spin" />
      {label ?? <span className="sr-only">{t('loading')}</span>}
    </span>
  );
}

export function Skeleton({ className }: { className: string }): ReactNode {
  return <div aria-hidden className={clsx('bg-sunken animate-pulse rounded-xl', className)} />;
}
