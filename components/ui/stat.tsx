import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Tone } from './badge';

const COLOURS: Record<Tone, string> = {
  neutral: 'text-ink',
  accent: 'text-accent',
  success: 'text-success',
  warning: 'text-warning',
  danger: 'text-danger',
};

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  hint?: ReactNode;
  tone?: Tone;
}

export function Stat({ label, value, hint, tone = 'neutral' }: StatProps): ReactNode {
  return (
    <dl className="min-w-0">
      <dt className="text-muted text-sm">{label}</dt>
      <dd className={clsx('mt-1 text-lg font-semibold tracking-tight sm:text-xl', COLOURS[tone])}>{value}</dd>
      {hint && <dd className="text-muted mt-0.5 text-xs leading-5">{hint}</dd>}
    </dl>
  );
}

export function StatGroup({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-x-6 gap-y-5">{children}</div>;
}
