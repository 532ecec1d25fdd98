import clsx from 'clsx';
import {
  CalendarDays,
  ChevronRight,
  CircleCheck,
  Clock,
  FilePen,
  Gauge,
  Landmark,
  Link2,
  MapPin,
  MessagesSquare,
  Percent,
  Receipt,
  Scale,
  Send,
  type LucideIcon,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { RunBadge } from '@/components/billing/run-badge';
import { periodName } from '@/components/pricing/period-name';
import { TONES, type Tone } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Stat, StatGroup } from '@/components/ui/stat';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { Overview, Task, TaskKind } from '@/lib/server/operator/load-overview';

const LOOKS: Record<TaskKind, [LucideIcon, Tone]> = {
  noStart: [CalendarDays, 'accent'],
  questions: [MessagesSquare, 'accent'],
  readings: [Gauge, 'accent'],
  noDecision: [Scale, 'danger'],
  decisionGap: [Scale, 'danger'],
  noVat: [Percent, 'danger'],
  noNtHours: [Clock, 'warning'],
  blocked: [Receipt, 'warning'],
  requests: [Send, 'accent'],
  claims: [Link2, 'accent'],
  approvals: [FilePen, 'accent'],
  decisionEnds: [Scale, 'warning'],
  outdated: [Receipt, 'warning'],
  noLevies: [Percent, 'warning'],
  noDetails: [Landmark, 'neutral'],
  noPoints: [MapPin, 'neutral'],
  drafts: [FilePen, 'neutral'],
};

export function TaskList({ tasks }: { tasks: Worded<Task>[] }): ReactNode {
  const t = useTranslations('operator.overview');
  if (tasks.length === 0)
    return (
      <Card>
        <EmptyState icon={<CircleCheck />} title={t('done')}>
          {t('doneText')}
        </EmptyState>
      </Card>
    );
  return (
    <Card flush>
      <ul aria-label={t('tasks')} className="divide-y">
        {tasks.map(({ kind, title, text, href }) => {
          const [Icon, tone] = LOOKS[kind];
          return (
            <li key={title}>
              <Link href={href} className="hover:bg-canvas flex items-center gap-4 px-(--edge) py-4 -outline-offset-2">
                <span className={clsx('rounded-xl p-2.5', TONES[tone])}>
                  <Icon className="size-5" />
                </span>
                <span className="min-w-0 flex-1">
                  <span className="block font-medium">{title}</span>
                  <span className="text-muted block text-sm">{text}</span>
                </span>
                <ChevronRight className="text-muted size-4 shrink-0" />
              </Link>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}

export function NetworkFigures({ customers, points, linked, inForce }: Overview): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  return (
    <Card title={t('operator.overview.network')}>
      <StatGroup>
        <Stat label={t('auth.nav.customers')} value={f.number(customers)} />
        <Stat label={t('auth.nav.points')} value={f.number(points)} />
        <Stat label={t('operator.overview.linked')} value={f.number(linked)} />
        <Stat
          label={t('operator.overview.inForce')}
          value={inForce?.number ?? t('operator.overview.noneInForce')}
          hint={inForce && t('operator.overview.until', { day: f.day(inForce.validTo) })}
        />
      </StatGroup>
    </Card>
  );
}

export function LastRun({ run }: { run: Overview['lastRun'] }): ReactNode {
  const t = useTranslations('operator.overview');
  const f = useFormats();
  const actions = (
    <>
      {run && <RunBadge run={run} />}
      <LinkButton size="sm" href={run ? `/operator/runs/${run.id}` : '/operator/runs'}>
        {t(run ? 'openRun' : 'firstRun')}
      </LinkButton>
    </>
  );
  return (
    <Card title={t('lastRun')} description={!run && t('noRun')} actions={actions}>
      {run && (
        <StatGroup>
          <Stat label={t('period')} value={periodName(f, run)} hint={f.instant(run.createdAt)} />
          <Stat label={t('issued')} value={f.number(run.bills + run.corrections)} />
          <Stat
            label={t('blocked')}
            value={f.number(run.points.blocked)}
            tone={run.points.blocked ? 'warning' : 'neutral'}
          />
          <Stat label={t('gross')} value={f.euros(run.gross)} />
        </StatGroup>
      )}
    </Card>
  );
}
