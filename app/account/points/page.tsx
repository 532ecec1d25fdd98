import { MapPin, Plus, Search } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import Form from 'next/form';
import { PointsTable } from '@/components/account/points-table';
import { PricingProgress } from '@/components/account/portfolio';
import { QueryChoice } from '@/components/points/query-choice';
import { titled } from '@/components/shell/titled';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextField } from '@/components/ui/inputs';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { worded } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { findPoints, ORDERS } from '@/lib/server/account/find-points';
import { loadPortfolio } from '@/lib/server/account/load-portfolio';

export const generateMetadata = titled('account.points.title');

/** A list this short needs no search. */
const FEW = 6;

export default privatePage('customer', async ({ actor, query, locale }) => {
  const t = await getTranslations();
  const points = worded(locale, await loadPortfolio(actor));
  const { rows, page, pageCount, order } = findPoints(points, query);
  const add = (
    <LinkButton variant="primary" icon={<Plus />} href="/account/points/new">
      {t('account.points.add')}
    </LinkButton>
  );
  const empty =
    points.length === 0 ? (
      <EmptyState icon={<MapPin />} title={t('account.points.empty')} action={add}>
        {t('account.points.emptyText')}
      </EmptyState>
    ) : (
      <EmptyState icon={<Search />} title={t('account.points.noMatch')}>
        {t('account.points.noMatchText')}
      </EmptyState>
    );
  return (
    <>
      <PageHeader title={t('account.points.title')} actions={points.length > 0 && add} />
      <div className="space-y-4">
        <PricingProgress points={points} />
        {(points.length > FEW || query.q) && (
          <div className="flex flex-wrap justify-between gap-3">
            <Form role="search" action="/account/points" className="flex max-w-md flex-1 basis-72 gap-2">
              <input type="hidden" name="sort" value={order} />
              <TextField
                hideLabel
                type="search"
                name="q"
                className="flex-1"
                label={t('account.points.search')}
                placeholder={t('account.points.search')}
                defaultValue={query.q}
              />
              <Button type="submit" icon={<Search />}>
                {t('common.search')}
              </Button>
            </Form>
            <QueryChoice
              name="sort"
              label={t('account.points.sort')}
              options={ORDERS.map((value) => ({ value, label: t(`account.points.by.${value}`) }))}
              value={order}
            />
          </div>
        )}
        <Card flush>
          <PointsTable points={rows} empty={empty} />
          <Pagination page={page} pageCount={pageCount} />
        </Card>
      </div>
    </>
  );
});
