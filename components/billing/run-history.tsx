import { Receipt } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Pagination } from '@/components/ui/pagination';
import { Table, type Column } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { RunSummary } from '@/lib/server/billing/load-run';
import type { Page } from '@/lib/server/platform/paging';
import { RunBadge } from './run-badge';

export function RunHistory({ runs }: { runs: Page<RunSummary> }): ReactNode {
  const t = useTranslations('billing');
  const f = useFormats();
  const columns: Column<RunSummary>[] = [
    {
      header: t('column.period'),
      cell: (run) => (
        <>
          <Link href={`/operator/runs/${run.id}`} prefetch={false} className="link font-medium">
            {periodName(f, run)}
          </Link>
          <span className="text-muted block text-xs">
            {run.pointId ? t('runs.onePoint') : t('runs.points', { count: run.points.all })}
          </span>
        </>
      ),
    },
    {
      header: t('column.state'),
      cell: (run) => (
        <span className="flex flex-wrap gap-1.5 max-sm:justify-end">
          <RunBadge run={run} />
          {run.points.blocked > 0 && <Badge tone="warning">{t('runs.blocked', { count: run.points.blocked })}</Badge>}
        </span>
      ),
    },
    {
      header: t('column.started'),
      cell: ({ createdAt, startedBy }) => (
        <>
          {f.instant(createdAt)}
          <span className="text-muted block text-xs">{startedBy}</span>
        </>
      ),
    },
    { header: t('column.bills'), numeric: true, cell: ({ bills }) => f.number(bills) },
    {
      header: t('column.gross'),
      numeric: true,
      cell: ({ gross, preview }) => <span className={preview ? 'text-muted' : 'font-medium'}>{f.euros(gross)}</span>,
    },
  ];
  const empty = (
    <EmptyState title={t('runs.none')} icon={<Receipt />}>
      {t('runs.noneHint')}
    </EmptyState>
  );
  return (
    <Card flush title={t('runs.history')}>
      <Table
        stack
        caption={t('runs.history')}
        columns={columns}
        rows={runs.rows}
        rowKey={({ id }) => id}
        empty={empty}
      />
      <Pagination page={runs.page} hasNext={runs.hasNext} />
      {runs.rows.some(({ finishedAt }) => !finishedAt) && <KeepFresh />}
    </Card>
  );
}
