import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Pagination } from '@/components/ui/pagination';
import { Table, type Column } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { daysOfRun } from '@/lib/billing/billable';
import { signedEuros } from '@/lib/billing/presentation';
import type { Worded } from '@/lib/i18n/message';
import type { Outdated, OutdatedBill } from '@/lib/server/billing/find-outdated';
import type { Page } from '@/lib/server/platform/paging';
import { pointBillingHref, STAFF_BILLS } from './staff-links';
import { PreviewButton } from './start-run';

const CHECK_PAUSE_MS = 5000;

type Row = Worded<OutdatedBill>;

/** The bills that today's data would price otherwise. */
export function OutdatedBills({ bills, periods, pending }: Omit<Outdated, 'bills'> & { bills: Page<Row> }): ReactNode {
  const t = useTranslations('billing');
  const f = useFormats();
  const columns: Column<Row>[] = [
    {
      header: t('party.point'),
      cell: ({ point, period }) => (
        <>
          <Link href={pointBillingHref(point.id, period)} prefetch={false} className="link font-medium">
            {point.name}
          </Link>
          <span className="text-muted block text-xs">{point.customer}</span>
        </>
      ),
    },
    {
      header: t('kind.bill'),
      cell: (bill) => (
        <>
          <Link href={`${STAFF_BILLS}/${bill.id}`} prefetch={false} className="link tabular-nums">
            {bill.number}
          </Link>
          <span className="text-muted block text-xs">{periodName(f, bill)}</span>
        </>
      ),
    },
    {
      header: t('column.difference'),
      numeric: true,
      cell: ({ difference, reasons }) =>
        difference ? (
          <b className="font-medium">{signedEuros(f, difference)}</b>
        ) : (
          <span className="inline-block max-w-md whitespace-normal">
            {[t('outdated.unpriceable'), ...(reasons ?? [])].join(' ')}
          </span>
        ),
    },
  ];
  const previews = periods.map(({ period, bills: count }) => (
    <PreviewButton key={period} period={period} size="sm">
      {t('outdated.period', { period: periodName(f, daysOfRun(period)), count })}
    </PreviewButton>
  ));
  return (
    <>
      {pending > 0 && (
        <Alert>
          {t('outdated.pending', { count: pending })}
          <KeepFresh pauseMs={CHECK_PAUSE_MS} />
        </Alert>
      )}
      {periods.length > 0 && (
        <Card
          flush
          aria-label={t('outdated.title')}
          title={t('outdated.title')}
          description={t('outdated.text')}
          actions={previews}
        >
          <Table stack caption={t('outdated.title')} columns={columns} rows={bills.rows} rowKey={({ id }) => id} />
          <Pagination name="outdated" page={bills.page} hasNext={bills.hasNext} />
        </Card>
      )}
    </>
  );
}
