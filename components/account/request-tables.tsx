import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTerms } from '@/components/points/use-terms';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { ClaimView, RequestView } from '@/lib/server/account/list-requests';
import { StatusBadge } from './badges';

export function RequestsTable({ requests, empty }: { requests: RequestView[]; empty?: ReactNode }): ReactNode {
  const t = useTranslations('account');
  const f = useFormats();
  const { line } = useTerms();
  return (
    <Table
      stack
      caption={t('requests.changes')}
      rows={requests}
      rowKey={({ id }) => id}
      empty={empty}
      columns={[
        {
          header: t('requests.change'),
          cell: ({ id, change }) => (
            <Link prefetch={false} href={`/account/requests/${id}`} className="link">
              {line(change)}
            </Link>
          ),
        },
        { header: t('points.point'), cell: ({ point }) => point?.name ?? t('requests.deletedPoint') },
        { header: t('request.on'), cell: ({ effectiveOn }) => f.day(effectiveOn) },
        { header: t('requests.filed'), cell: ({ createdAt }) => f.instant(createdAt) },
        { header: t('requests.status'), cell: (request) => <StatusBadge {...request} /> },
      ]}
    />
  );
}

export function ClaimsTable({ claims }: { claims: ClaimView[] }): ReactNode {
  const t = useTranslations('account');
  const f = useFormats();
  return (
    <Table
      stack
      caption={t('claim.list')}
      rows={claims}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t('points.point'),
          cell: ({ point, answer }) => (
            <>
              <Link prefetch={false} href={`/account/points/${point?.id}/settings`} className="link">
                {point?.name}
              </Link>
              {answer && <p className="text-muted mt-1 max-w-xs text-xs whitespace-pre-line">{answer}</p>}
            </>
          ),
        },
        { header: t('point.eic'), cell: ({ eic }) => eic },
        { header: t('point.operator'), cell: ({ operator }) => operator.name },
        { header: t('requests.filed'), cell: ({ createdAt }) => f.instant(createdAt) },
        { header: t('requests.status'), cell: ({ status }) => <StatusBadge status={status} /> },
      ]}
    />
  );
}
