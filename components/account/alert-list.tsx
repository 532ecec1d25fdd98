import clsx from 'clsx';
import {
  Activity,
  ArrowUpToLine,
  CalendarClock,
  CircleDashed,
  CircleHelp,
  TrendingUp,
  TriangleAlert,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { TONES } from '@/components/ui/badge';
import type { AlertKind, PointAlert } from '@/lib/analytics/alerts';
import type { Worded } from '@/lib/i18n/message';

/** `tab` is the part of the point's pages that helps. */
const KINDS = {
  impossible: { Icon: TriangleAlert, tone: 'danger', tab: '/readings' },
  raise: { Icon: ArrowUpToLine, tone: 'danger', tab: '/advice' },
  window: { Icon: CalendarClock, tone: 'accent', tab: '/advice' },
  overrun: { Icon: TrendingUp, tone: 'danger', tab: '/advice' },
  powerFactor: { Icon: Activity, tone: 'warning', tab: '/advice' },
  missing: { Icon: CircleDashed, tone: 'neutral', tab: '/readings' },
  unpriced: { Icon: CircleHelp, tone: 'neutral', tab: '' },
} as const satisfies Record<AlertKind, unknown>;

export interface ListedAlert extends Worded<PointAlert> {
  pointId: string;
  /** Left out on the point's own page. */
  pointName?: string;
}

export function AlertList({ alerts }: { alerts: ListedAlert[] }): ReactNode {
  const t = useTranslations('points.alert');
  return (
    <ul className="divide-y">
      {alerts.map(({ kind, message, pointId, pointName }) => {
        const { Icon, tone, tab } = KINDS[kind];
        return (
          <li key={pointId + message} className="flex gap-3 py-3 first:pt-0 last:pb-0">
            <span className={clsx('mt-0.5 self-start rounded-lg p-2', TONES[tone])}>
              <Icon className="size-4" />
            </span>
            <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-6 gap-y-1 text-sm">
              <div className="min-w-0 flex-1 basis-72">
                <p className="font-medium">{[pointName, t(`kind.${kind}`)].filter(Boolean).join(' · ')}</p>
                <p className="text-muted">{message}</p>
              </div>
              <Link prefetch={false} href={`/account/points/${pointId}${tab}`} className="link print:hidden">
                {t(`action.${kind}`)}
                {pointName && <span className="sr-only">: {pointName}</span>}
              </Link>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
