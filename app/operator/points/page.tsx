import { MapPin, Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { ImportButton, PointTable, SearchedList } from '@/components/operator/lists';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { listPoints } from '@/lib/server/operator/list-network';

export const generateMetadata = titled('auth.nav.points');

export default privatePage('staff', async ({ actor, query: { q, page } }) => {
  const t = await getTranslations();
  const points = await listPoints(actor, { q, page });
  const actions = (
    <>
      <ImportButton />
      <LinkButton variant="primary" href="/operator/points/new" icon={<Plus />}>
        {t('operator.points.add')}
      </LinkButton>
    </>
  );
  const empty = (
    <EmptyState icon={<MapPin />} title={t('operator.points.none')}>
      {t('operator.points.noneText')}
    </EmptyState>
  );
  return (
    <>
      <PageHeader title={t('auth.nav.points')} description={t('operator.points.lead')} actions={actions} />
      <SearchedList base="/operator/points" label={t('operator.points.search')} q={q} list={points} empty={empty}>
        <PointTable rows={points.rows} withCustomer />
      </SearchedList>
    </>
  );
});
