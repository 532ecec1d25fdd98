import clsx from 'clsx';
import { Check, Clock, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import type { RequestView } from '@/lib/server/account/list-requests';

const STATES = {
  done: { look: 'bg-success-soft text-success', icon: <Check /> },
  now: { look: 'bg-warning-soft text-warning', icon: <Clock /> },
  stopped: { look: 'bg-danger-soft text-danger', icon: <X /> },
  ahead: { look: 'border-line-strong border border-dashed', icon: null },
};

interface Step {
  state: keyof typeof STATES;
  title: string;
  detail?: string | null;
}

/** What has happened to a request, and what is still to come. */
export function RequestProgress({ request, today }: { request: RequestView; today: Day }): ReactNode {
  const t = useTranslations('account');
  const f = useFormats();
  const { status, awaitsLink, createdAt, decidedAt, effectiveOn, filedBy } = request;
  const outcome = { pending: awaitsLink ? 'ahead' : 'now', approved: 'done' } as const;
  const started = status === 'approved' && effectiveOn <= today;
  const steps: Step[] = [
    {
      state: 'done',
      title: t('request.step.filed'),
      detail: [f.instant(createdAt), filedBy].filter(Boolean).join(' · '),
    },
  ];
  if (awaitsLink) steps.push({ state: 'now', title: t('request.step.link') });
  const goesOn = status === 'pending' || status === 'approved';
  steps.push({
    state: goesOn ? outcome[status] : 'stopped',
    title: t(`request.step.${status}`),
    detail: decidedAt ? f.instant(decidedAt) : t('claim.waitingText'),
  });
  if (goesOn)
    steps.push({
      state: started ? 'done' : 'ahead',
      title: t(started ? 'request.step.started' : 'request.step.starts'),
      detail: f.day(effectiveOn),
    });
  return (
    <ol>
      {steps.map(({ state, title, detail }) => (
        <li
          key={title}
          aria-current={state === 'now' ? 'step' : undefined}
          className="before:bg-line relative flex gap-3 pb-6 before:absolute before:top-8 before:bottom-1 before:left-3.25 before:w-0.5 last:pb-0 last:before:hidden"
        >
          <span
            className={clsx(
              'flex size-7 shrink-0 items-center justify-center rounded-full [&>svg]:size-4',
              STATES[state].look,
            )}
          >
            {STATES[state].icon}
          </span>
          <div className="min-w-0 pt-1 text-sm">
            <p className={clsx('font-medium', state === 'ahead' && 'text-muted')}>{title}</p>
            {detail && <p className="text-muted mt-0.5 text-xs">{detail}</p>}
          </div>
        </li>
      ))}
    </ol>
  );
}
