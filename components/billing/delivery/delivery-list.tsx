import { Receipt } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Pagination } from '@/components/ui/pagination';
import { Stat, StatGroup } from '@/components/ui/stat';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Deliveries, Delivery } from '@/lib/server/billing/delivery/list-deliveries';
import { MOST_BILLS, NARROWINGS, type Selection } from '@/lib/server/billing/delivery/selection';
import { FilterLink } from '../filter-link';
import { STAFF_BILLS } from '../staff-links';
import { Handovers, MailState, SendIfPossible } from './delivery-state';
import { Downloads, queryOf } from './downloads';
import { SendUnsentButton } from './send-buttons';

const REFRESH_MS = 5000;

function billCell({ id, number, point, customer }: Delivery): ReactNode {
  return (
    <>
      <Link href={`${STAFF_BILLS}/${id}`} prefetch={false} className="link font-medium tabular-nums">
        {number}
      </Link>
      <span className="text-muted block text-xs">
        {customer.name} · {point.name}
      </span>
    </>
  );
}

export function DeliveryList({
  selection,
  bills,
  counts,
  hasMailServer,
}: Deliveries & { selection: Selection }): ReactNode {
  const t = useTranslations('billing.invoice.delivery');
  const f = useFormats();
  const shown = counts[selection.only ?? 'all'];
  if (counts.all === 0)
    return (
      <Card>
        <EmptyState icon={<Receipt />} title={t('none')}>
          {t('noneHint')}
        </EmptyState>
      </Card>
    );
  return (
    <>
      <KeepFresh pauseMs={REFRESH_MS} />
      {!hasMailServer && <Alert tone="warning">{t('noServer')}</Alert>}
      <Card>
        <StatGroup>
          <Stat label={t('only.all')} value={f.number(counts.all)} />
          <Stat
            label={t('mailed')}
            value={f.number(counts.sent)}
            hint={counts.queued > 0 && t('waiting', { count: counts.queued })}
          />
          <Stat
            label={t('only.failed')}
            value={f.number(counts.failed)}
            tone={counts.failed > 0 ? 'danger' : 'neutral'}
          />
          <Stat label={t('handedOver')} value={f.number(counts.all - counts.pending)} />
        </StatGroup>
      </Card>
      <Card flush>
        <div className="space-y-4 p-(--edge)">
          <div className="flex flex-wrap items-center justify-between gap-3">
            <nav aria-label={t('filter')} className="flex flex-wrap gap-1.5">
              {[undefined, ...NARROWINGS].map((only) => (
                <FilterLink
                  key={only ?? 'all'}
                  href={`?${queryOf({ ...selection, only })}`}
                  current={only === selection.only}
                  count={f.number(counts[only ?? 'all'])}
                >
                  {t(`only.${only ?? 'all'}`)}
                </FilterLink>
              ))}
            </nav>
            {hasMailServer && counts.sendable > 0 && <SendUnsentButton selection={selection} count={counts.sendable} />}
          </div>
          {shown > MOST_BILLS && <Alert tone="warning">{t('tooMany', { limit: MOST_BILLS })}</Alert>}
          {shown > 0 && shown <= MOST_BILLS && (
            <div>
              <Downloads selection={selection} />
              <p className="text-muted mt-2 text-xs">{t('downloadHint', { count: shown })}</p>
            </div>
          )}
        </div>
        <Table
          stack
          caption={t('title')}
          rows={bills.rows}
          rowKey={({ id }) => id}
          empty={<EmptyState icon={<Receipt />} title={t('none')} />}
          columns={[
            { header: t('bill'), cell: billCell },
            { header: t('mail'), cell: (row) => <MailState {...row} /> },
            { header: t('handover'), cell: (row) => <Handovers {...row} /> },
            { header: t('send'), hideHeader: true, numeric: true, cell: (row) => <SendIfPossible {...row} /> },
          ]}
        />
        <Pagination page={bills.page} hasNext={bills.hasNext} />
      </Card>
    </>
  );
}
