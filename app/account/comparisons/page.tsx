import { ChartColumn, Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { ComparisonActions } from '@/components/account/comparison-actions';
import { periodName } from '@/components/pricing/period-name';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { Table, type Column } from '@/components/ui/table';
import { formats } from '@/lib/i18n/format';
import { isOwn, ownLabel } from '@/lib/i18n/own-name';
import { privatePage } from '@/lib/server/platform/http/private';
import { listComparisons, type ComparisonEntry } from '@/lib/server/account/comparisons';

export const generateMetadata = titled('account.comparisons.title');

const SMALL = 'text-muted mt-1 text-xs';

export default privatePage('customer', async ({ actor, query, locale }) => {
  const [t, common] = await Promise.all([getTranslations('account'), getTranslations('common')]);
  const ofPoint = await getTranslations('points');
  const f = formats(locale);
  const { rows, ...paging } = await listComparisons(actor, query.page);
  const add = (
    <LinkButton variant="primary" icon={<Plus />} href="/compare">
      {t('comparisons.new')}
    </LinkButton>
  );
  const pricesName = (name: string): string => (isOwn(name) ? common('ownPrices', { label: ownLabel(name) }) : name);
  const columns: Column<ComparisonEntry>[] = [
    {
      header: t('comparisons.name'),
      cell: (entry) => (
        <>
          <a href={entry.href} className="link wrap-anywhere">
            {entry.name}
          </a>
          <p className={SMALL}>
            {[entry.point?.name !== entry.name && entry.point?.name, pricesName(entry.decision), periodName(f, entry)]
              .filter(Boolean)
              .join(' · ')}
          </p>
        </>
      ),
    },
    {
      header: t('comparisons.best'),
      numeric: true,
      cell: ({ best, whatIf }) =>
        best ? (
          <>
            {best.rate} · {f.euros(best.total)}
            {whatIf && <p className={SMALL}>{ofPoint('cost.whatIf')}</p>}
          </>
        ) : (
          '–'
        ),
    },
    {
      header: t('comparisons.saving'),
      numeric: true,
      cell: ({ best }) =>
        best?.saving && Number(best.saving) > 0 ? (
          <span className="text-success font-medium">{f.euros(best.saving)}</span>
        ) : (
          '–'
        ),
    },
    { header: t('comparisons.savedOn'), numeric: true, cell: ({ createdAt }) => f.instant(createdAt) },
    { header: common('actions'), hideHeader: true, cell: ({ id, name }) => <ComparisonActions id={id} name={name} /> },
  ];
  const empty = (
    <EmptyState icon={<ChartColumn />} title={t('comparisons.empty')} action={add}>
      {t('comparisons.emptyText')}
    </EmptyState>
  );
  return (
    <Messages namespaces={['account', 'points']}>
      <PageHeader title={t('comparisons.title')} description={t('comparisons.text')} actions={rows.length > 0 && add} />
      <Card flush>
        <Table
          stack
          caption={t('comparisons.title')}
          rows={rows}
          rowKey={({ id }) => id}
          columns={columns}
          empty={empty}
        />
        <Pagination {...paging} />
      </Card>
    </Messages>
  );
});
