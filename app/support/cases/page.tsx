import { MessagesSquare } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { QueryChoice } from '@/components/points/query-choice';
import { titled } from '@/components/shell/titled';
import { CaseList } from '@/components/support/case-list';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { privatePage } from '@/lib/server/platform/http/private';
import { listCases } from '@/lib/server/support/list-cases';

const STATUSES = ['open', 'answered', 'closed'] as const;

export const generateMetadata = titled('support.cases.title');

export default privatePage('support', async ({ actor, query }) => {
  const t = await getTranslations('support.cases');
  const status = STATUSES.find((name) => name === query.status) ?? 'open';
  // Each list keeps its own page, as choosing another one keeps the rest of the address.
  const { rows, page, hasNext } = await listCases(actor, status, query[status]);
  const options = STATUSES.map((value) => ({ value, label: t(`filter.${value}`) }));
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={<QueryChoice name="status" label={t('status')} options={options} value={status} />}
      />
      <Card flush>
        {rows.length > 0 ? (
          <CaseList cases={rows} />
        ) : (
          <EmptyState icon={<MessagesSquare />} title={t(`none.${status}`)}>
            {t('noneHint')}
          </EmptyState>
        )}
        <Pagination name={status} page={page} hasNext={hasNext} />
      </Card>
    </>
  );
});
