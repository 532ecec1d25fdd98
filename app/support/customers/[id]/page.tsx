import { Receipt } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BillTable } from '@/components/billing/bill-table';
import { titled } from '@/components/shell/titled';
import { CaseList } from '@/components/support/case-list';
import { HitList } from '@/components/support/hit-list';
import { NewCaseDialog } from '@/components/support/new-case-dialog';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { privatePage } from '@/lib/server/platform/http/private';
import type { Page } from '@/lib/server/platform/paging';
import { openCustomer } from '@/lib/server/support/open-customer';

export const generateMetadata = titled('support.customer.title');

export default privatePage('support', async ({ actor, params, query }) => {
  const t = await getTranslations('support');
  const party = await getTranslations('billing.party');
  const pages = { points: query.points, cases: query.cases, bills: query.page };
  const { customer, points, bills, cases } = await openCustomer(actor, params.id, pages);
  const codes = (['ico', 'taxId', 'vatId'] as const).map(
    (code) => customer[code] && `${party(code)} ${customer[code]}`,
  );
  const paging = (name: string, { page, hasNext }: Page<unknown>): ReactNode => (
    <Pagination name={name} page={page} hasNext={hasNext} />
  );
  return (
    <>
      <PageHeader
        back={{ href: '/support', label: t('search.back') }}
        title={customer.name}
        description={[codes, [customer.address, customer.email]].map((parts, index) => (
          <p key={index}>{parts.filter(Boolean).join(' · ')}</p>
        ))}
        actions={<NewCaseDialog customerId={customer.id} />}
      />
      <div className="space-y-6">
        <Card
          flush={points.rows.length > 0}
          title={t('search.points')}
          description={points.rows.length === 0 && t('customer.noPoints')}
        >
          {points.rows.length > 0 && <HitList kind="points" hits={points.rows} />}
          {paging('points', points)}
        </Card>
        {cases.rows.length > 0 && (
          <Card flush title={t('cases.title')}>
            <CaseList cases={cases.rows} />
            {paging('cases', cases)}
          </Card>
        )}
        <Card flush title={t('search.bills')}>
          <BillTable
            bills={bills}
            base="/support/bills"
            empty={
              <EmptyState icon={<Receipt />} title={t('customer.noBills')}>
                {t('customer.noBillsHint')}
              </EmptyState>
            }
          />
        </Card>
      </div>
    </>
  );
});
