import { Receipt, Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Form from 'next/form';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextField } from '@/components/ui/inputs';
import type { BillSummary } from '@/lib/server/billing/list-bills';
import type { Query } from '@/lib/server/platform/http/private';
import type { Page } from '@/lib/server/platform/paging';
import { BillTable } from './bill-table';

interface BillListProps {
  bills: Page<BillSummary>;
  query: Query;
  reader: 'account' | 'operator';
  /** What to do when there are no bills at all. */
  firstStep: ReactNode;
}

/** All of a reader's bills, or those of the point, customer or words that the address names. */
export function BillList({ bills, query, reader, firstStep }: BillListProps): ReactNode {
  const t = useTranslations('billing.list');
  const base = `/${reader}/bills`;
  const [first] = bills.rows;
  const isFiltered = Boolean(query.q || query.point || query.customer);
  const only = (query.point && first?.point.name) || (query.customer && first?.customer.name);
  const showAll = (
    <Link href={base} className="link">
      {t('showAll')}
    </Link>
  );
  const empty = isFiltered ? (
    <EmptyState title={t('noMatch')} icon={<Search />}>
      {showAll}
    </EmptyState>
  ) : (
    <EmptyState title={t('none')} icon={<Receipt />} action={firstStep}>
      {t(`noneHint.${reader}`)}
    </EmptyState>
  );
  return (
    <div className="space-y-4">
      {(first || isFiltered) && (
        <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 print:hidden">
          <Form action={base} role="search" className="flex w-full max-w-md gap-2">
            <TextField
              key={query.q}
              type="search"
              name="q"
              defaultValue={query.q}
              label={t(`search.${reader}`)}
              placeholder={t(`search.${reader}`)}
              hideLabel
              className="flex-1"
            />
            <Button type="submit" icon={<Search />}>
              {t('find')}
            </Button>
          </Form>
          {only && (
            <p className="text-muted text-sm">
              {t('only', { name: only })} {showAll}
            </p>
          )}
        </div>
      )}
      <Card flush>
        <BillTable bills={bills} base={base} withCustomer={reader === 'operator'} empty={empty} />
      </Card>
    </div>
  );
}
