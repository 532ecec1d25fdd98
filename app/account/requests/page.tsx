import { Plus, Send } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { ClaimsTable, RequestsTable } from '@/components/account/request-tables';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { privatePage } from '@/lib/server/platform/http/private';
import { listClaims, listRequests } from '@/lib/server/account/list-requests';

export const generateMetadata = titled('account.requests.title');

export default privatePage('customer', async ({ actor, query }) => {
  const t = await getTranslations('account');
  const [{ rows, ...paging }, claims] = await Promise.all([listRequests(actor, query.page), listClaims(actor)]);
  const add = (
    <LinkButton variant="primary" icon={<Plus />} href="/account/requests/new">
      {t('request.new')}
    </LinkButton>
  );
  const empty = (
    <EmptyState icon={<Send />} title={t('requests.empty')} action={add}>
      {t('requests.emptyText')}
    </EmptyState>
  );
  return (
    <>
      <PageHeader title={t('requests.title')} description={t('requests.text')} actions={rows.length > 0 && add} />
      <div className="space-y-6">
        <Card flush title={rows.length > 0 && t('requests.changes')}>
          <RequestsTable requests={rows} empty={empty} />
          <Pagination {...paging} />
        </Card>
        {claims.length > 0 && (
          <Card flush title={t('claim.list')}>
            <ClaimsTable claims={claims} />
          </Card>
        )}
      </div>
    </>
  );
});
