import { MapPin, Search } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import Form from 'next/form';
import { BillingHeader } from '@/components/billing/billing-header';
import { SUPPLY_PAGE } from '@/components/billing/staff-links';
import { ServedPoints } from '@/components/billing/supply/served-points';
import { ServiceDialog } from '@/components/billing/supply/service-dialog';
import { TariffCards } from '@/components/billing/supply/tariff-cards';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextField } from '@/components/ui/inputs';
import { Pagination } from '@/components/ui/pagination';
import { addMonths, yearOf, yearRange } from '@/lib/core/calendar';
import { listOwnTariffs } from '@/lib/server/billing/supply/own-tariffs';
import { countUnanswered, listServedPoints } from '@/lib/server/billing/supply/point-services';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('billing.invoice.supply.title');

export default privatePage('staff', async ({ actor, query }) => {
  const t = await getTranslations('billing.invoice.supply');
  const [tariffs, points, count] = await Promise.all([
    listOwnTariffs(actor),
    listServedPoints(actor, query),
    countUnanswered(actor),
  ]);
  const choices = { tariffs: tariffs.map(({ id, name }) => ({ id, name })) };
  const isFiltered = Boolean(query.q || query.point);
  const search = (
    <Form action={SUPPLY_PAGE} role="search" className="flex gap-2">
      <TextField
        key={query.q}
        type="search"
        name="q"
        defaultValue={query.q}
        label={t('search')}
        placeholder={t('search')}
        hideLabel
      />
      <Button type="submit" icon={<Search />} aria-label={t('find')} />
    </Form>
  );
  return (
    <>
      <BillingHeader />
      <div className="space-y-6">
        {count > 0 && (
          <Alert
            tone="warning"
            title={t('question')}
            action={
              <ServiceDialog
                {...choices}
                count={count}
                trigger={<Button size="sm">{t('answerAll', { count })}</Button>}
              />
            }
          >
            {t('questionText')}
          </Alert>
        )}
        <TariffCards tariffs={tariffs} firstDay={yearRange(yearOf(addMonths(today(), -1))).from} />
        <Card flush title={t('points')} description={t('pointsText')} actions={search}>
          {points.rows.length > 0 ? (
            <ServedPoints points={points.rows} {...choices} />
          ) : (
            <EmptyState
              icon={<MapPin />}
              title={t(isFiltered ? 'noMatch' : 'noPoints')}
              action={!isFiltered && <LinkButton href="/operator/points">{t('toPoints')}</LinkButton>}
            />
          )}
          <Pagination page={points.page} hasNext={points.hasNext} />
        </Card>
        {isFiltered && <LinkButton href={SUPPLY_PAGE}>{t('showAll')}</LinkButton>}
      </div>
    </>
  );
});
