import { getLocale, getTranslations } from 'next-intl/server';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { decisionHref } from '@/components/decisions/decision-href';
import { ValidityBadge } from '@/components/decisions/validity-badge';
import { titled } from '@/components/shell/titled';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { formats } from '@/lib/i18n/format';
import { today } from '@/lib/server/platform/today';
import { listPublished } from '@/lib/server/decisions/published';

export const generateMetadata = titled('decisions.title');

export default async function DecisionsPage(): Promise<ReactNode> {
  const t = await getTranslations('decisions');
  const f = formats(await getLocale());
  const decisions = (await listPublished()).map(({ decision }) => decision);
  return (
    <>
      <PageHeader title={t('title')} description={t('intro')} />
      <Card flush>
        <Table
          stack
          caption={t('title')}
          rows={decisions}
          rowKey={({ number }) => number}
          empty={<EmptyState title={t('none')}>{t('noneText')}</EmptyState>}
          columns={[
            {
              header: t('operator'),
              cell: ({ number, operator }) => (
                <div className="sm:py-1.5">
                  <Link href={decisionHref(number)} className="link text-base">
                    {operator.name}
                  </Link>
                  <p className="text-muted mt-0.5 text-xs">{operator.address}</p>
                </div>
              ),
            },
            { header: t('number'), cell: ({ number }) => number },
            {
              header: t('rates'),
              cell: ({ rates }) =>
                `${t('rateCount', { count: rates.length })} · ${[...new Set(rates.map(({ voltage }) => voltage))].join(', ')}`,
            },
            { header: t('validity'), cell: ({ validFrom, validTo }) => `${f.day(validFrom)} – ${f.day(validTo)}` },
            {
              header: t('state'),
              cell: ({ validFrom, validTo, secondHand, partial }) => (
                <div className="flex flex-wrap gap-1.5 max-sm:justify-end">
                  <ValidityBadge validFrom={validFrom} validTo={validTo} today={today()} />
                  {secondHand && <Badge tone="warning">{t('secondHandBadge')}</Badge>}
                  {partial && <Badge tone="warning">{t('partialBadge')}</Badge>}
                </div>
              ),
            },
          ]}
        />
      </Card>
    </>
  );
}
