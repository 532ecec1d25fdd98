import { Gauge } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Pagination } from '@/components/ui/pagination';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { StoredUpload } from '@/lib/server/operator/store-bulk-readings';
import type { Page } from '@/lib/server/platform/paging';
import { Named } from './named';

export function RecentUploads({ uploads }: { uploads: Page<StoredUpload> }): ReactNode {
  const t = useTranslations('operator');
  const f = useFormats();
  const empty = (
    <EmptyState icon={<Gauge />} title={t('points.noReadings')}>
      {t('readings.noneText')}
    </EmptyState>
  );
  return (
    <Card flush title={t('readings.recent')} description={uploads.rows.length > 0 && t('readings.recentText')}>
      <Table
        stack
        caption={t('readings.recent')}
        rows={uploads.rows}
        rowKey={({ id }) => id}
        empty={empty}
        columns={[
          {
            header: t('column.point'),
            cell: ({ point }) => (
              <Named name={point.name} below={point.eic} href={`/operator/points/${point.id}/readings`} />
            ),
          },
          { header: t('overview.period'), cell: (upload) => periodName(f, upload) },
          { header: t('readings.file'), cell: ({ name }) => <span className="text-muted wrap-anywhere">{name}</span> },
          { header: t('readings.when'), numeric: true, cell: ({ createdAt }) => f.instant(createdAt) },
        ]}
      />
      <Pagination page={uploads.page} hasNext={uploads.hasNext} />
    </Card>
  );
}
