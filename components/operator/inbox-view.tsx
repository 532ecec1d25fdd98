import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/account/badges';
import { useTerms } from '@/components/points/use-terms';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { Table, type Column } from '@/components/ui/table';
import { LinkTabs } from '@/components/ui/tabs';
import { useFormats } from '@/components/ui/use-formats';
import type { InboxItem } from '@/lib/server/operator/list-inbox';
import type { WaitingReading } from '@/lib/server/operator/sent-readings';
import type { Page } from '@/lib/server/platform/paging';
import { Named } from './named';
import { SentReadings } from './sent-readings';

type Kind = 'claims' | 'requests';

function Items({ kind, items }: { kind: Kind; items: Page<InboxItem> }): ReactNode {
  const t = useTranslations('operator');
  const f = useFormats();
  const terms = useTerms();
  if (items.rows.length === 0 && items.page === 1) return null;
  const change: Column<InboxItem> = {
    header: t('inbox.change'),
    cell: ({ request }) =>
      request && (
        <Named name={terms.line(request.change)} below={t('import.from', { day: f.day(request.effectiveOn) })} />
      ),
  };
  const columns: Column<InboxItem>[] = [
    {
      header: t('inbox.from'),
      cell: ({ id, organisation, createdAt }) => (
        <Named
          href={`/operator/inbox/${kind}/${id}`}
          name={organisation ?? t('inbox.gone')}
          below={f.instant(createdAt)}
        />
      ),
    },
    { header: t('column.point'), cell: ({ point, eic }) => <Named name={point ?? eic ?? '–'} below={point && eic} /> },
    ...(kind === 'requests' ? [change] : []),
    { header: t('points.status'), numeric: true, cell: (item) => <StatusBadge {...item} /> },
  ];
  return (
    <Card flush title={t(`inbox.${kind}`)} description={t(`inbox.${kind}Text`)}>
      <Table stack caption={t(`inbox.${kind}`)} columns={columns} rows={items.rows} rowKey={({ id }) => id} />
      <Pagination name={kind} page={items.page} hasNext={items.hasNext} />
    </Card>
  );
}

export function InboxView({
  waiting,
  claims,
  requests,
  readings,
}: Record<Kind, Page<InboxItem>> & { waiting?: boolean; readings?: Page<WaitingReading> }): ReactNode {
  const t = useTranslations();
  const state = waiting ? 'noneWaiting' : 'noneDecided';
  return (
    <>
      <PageHeader title={t('auth.nav.inbox')} description={t('operator.inbox.lead')} />
      <LinkTabs
        label={t('auth.nav.inbox')}
        links={[
          { href: '/operator/inbox', label: t('operator.inbox.waiting'), exact: true },
          { href: '/operator/inbox/decided', label: t('operator.inbox.decided') },
        ]}
      />
      <div className="space-y-6">
        {readings && <SentReadings readings={readings} />}
        <Items kind="claims" items={claims} />
        <Items kind="requests" items={requests} />
        {claims.rows.length + requests.rows.length + (readings?.rows.length ?? 0) === 0 && (
          <Card>
            <EmptyState title={t(`operator.inbox.${state}`)}>{t(`operator.inbox.${state}Text`)}</EmptyState>
          </Card>
        )}
      </div>
    </>
  );
}
