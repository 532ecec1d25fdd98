import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Badge } from '@/components/ui/badge';
import { Pagination } from '@/components/ui/pagination';
import { Table, type Column } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { periodOfRun } from '@/lib/billing/billable';
import type { PointStatus, RunPoint, RunSummary } from '@/lib/server/billing/load-run';
import type { Page } from '@/lib/server/platform/paging';
import { ConfirmUsage } from './confirm-usage';
import { pointBillingHref } from './staff-links';

const REASONS_SHOWN = 2;

interface RunPointsProps {
  run: RunSummary;
  status: Exclude<PointStatus, 'waiting'>;
  points: Page<RunPoint>;
}

/** A run's points with one outcome. Each opens its own billing, worked out anew. */
export function RunPoints({ run, status, points }: RunPointsProps): ReactNode {
  const t = useTranslations('billing');
  const meters = useTranslations('points.meters.run');
  const f = useFormats();
  const point: Column<RunPoint> = {
    header: t('party.point'),
    cell: ({ id, name, eic }) => (
      <>
        <Link href={pointBillingHref(id, periodOfRun(run))} prefetch={false} className="link font-medium">
          {name}
        </Link>
        <span className="text-muted block text-xs">{eic}</span>
      </>
    ),
  };
  const reasons: Column<RunPoint> = {
    header: t('column.reason'),
    cell: ({ id, blocked }) => (
      <ul className="max-w-md space-y-1 text-left">
        {blocked.slice(0, REASONS_SHOWN).map((period) => (
          <li key={period.from}>
            {(period.from !== run.from || period.to !== run.to) && (
              <span className="font-medium">{periodName(f, period)}: </span>
            )}
            {period.reasons.join(' ')}
            {period.doubtfulKwh && (
              <div className="mt-2">
                <ConfirmUsage
                  pointId={id}
                  runId={run.id}
                  from={period.from}
                  to={period.to}
                  kwh={period.doubtfulKwh}
                  reasons={period.reasons}
                />
              </div>
            )}
          </li>
        ))}
        {blocked.length > REASONS_SHOWN && (
          <li className="text-muted">{t('run.morePeriods', { count: blocked.length - REASONS_SHOWN })}</li>
        )}
      </ul>
    ),
  };
  const energy: Column<RunPoint>[] = [
    { header: meters('kwh'), numeric: true, cell: ({ kwh }) => (kwh ? `${f.number(kwh, 3)}\u00a0kWh` : '–') },
    {
      header: meters('change'),
      numeric: true,
      cell: ({ change }) => (change ? `${Number(change) > 0 ? '+' : ''}${f.number(change)}\u00a0%` : '–'),
    },
  ];
  const amounts: Column<RunPoint>[] = [
    {
      header: t('column.bills'),
      numeric: true,
      cell: ({ bills, corrections }) => (
        <span className="inline-flex items-center gap-2">
          {corrections > 0 && <Badge tone="accent">{t('run.corrections', { count: corrections })}</Badge>}
          {bills}
        </span>
      ),
    },
    { header: t('column.net'), numeric: true, cell: ({ net }) => <span className="text-muted">{f.euros(net)}</span> },
    { header: t('column.gross'), numeric: true, cell: ({ gross }) => <b className="font-medium">{f.euros(gross)}</b> },
  ];
  const columns = [
    point,
    { header: t('party.buyer'), cell: ({ customer }: RunPoint) => customer },
    ...(status === 'skipped' ? [] : energy),
    ...(status === 'blocked' ? [reasons] : status === 'billed' ? amounts : []),
  ];
  return (
    <>
      <Table
        stack
        caption={t(`status.${status}`)}
        columns={columns}
        rows={points.rows}
        rowKey={({ id }) => id}
        empty={<p className="text-muted px-(--edge) pb-(--edge) text-sm">{meters('noMatch')}</p>}
      />
      <Pagination page={points.page} hasNext={points.hasNext} />
    </>
  );
}
