import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTerms } from '@/components/points/use-terms';
import { Badge } from '@/components/ui/badge';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { PortfolioPoint } from '@/lib/server/account/load-portfolio';
import { LinkBadge } from './badges';

export function PointsTable({ points, empty }: { points: Worded<PortfolioPoint>[]; empty: ReactNode }): ReactNode {
  const t = useTranslations('account');
  const common = useTranslations('common');
  const ofPoint = useTranslations('points');
  const f = useFormats();
  const { line } = useTerms();
  return (
    <Table
      stack
      caption={t('points.title')}
      rows={points}
      rowKey={({ id }) => id}
      empty={empty}
      columns={[
        {
          header: t('points.point'),
          cell: ({ id, name, eic, address, link, alerts }) => (
            <>
              <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                <Link prefetch={false} href={`/account/points/${id}`} className="link wrap-anywhere">
                  {name}
                </Link>
                <LinkBadge link={link} />
                {alerts.length > 0 && <Badge tone="warning">{t('points.alerts', { count: alerts.length })}</Badge>}
              </div>
              <p className="text-muted mt-1 text-xs wrap-anywhere">{[eic, address].filter(Boolean).join(' · ')}</p>
            </>
          ),
        },
        {
          header: t('points.contract'),
          cell: ({ contract, operator, hasOwnPrices }) => (
            <>
              {contract && line(contract)}
              <p className="text-muted mt-1 text-xs">
                {[operator, hasOwnPrices && common('myPrices')].filter(Boolean).join(' · ')}
              </p>
            </>
          ),
        },
        {
          header: t('points.cost'),
          numeric: true,
          cell: ({ figures, pending }) =>
            figures?.costs.length ? (
              <>
                {f.euros(figures.total)}
                <p className="text-muted mt-1 text-xs">
                  {figures.whatIf ? ofPoint('cost.whatIf') : `${f.number(figures.kwh, 0)}\u00a0kWh`}
                </p>
              </>
            ) : pending ? (
              '…'
            ) : (
              '–'
            ),
        },
        {
          header: t('points.saving'),
          numeric: true,
          cell: ({ saving, pending }) =>
            saving ? (
              <span className="text-success font-medium">{f.euros(saving.yearly, 0)}</span>
            ) : pending ? (
              '…'
            ) : (
              '–'
            ),
        },
      ]}
    />
  );
}
