import { MapPin, Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NobodyAnswers } from '@/components/account/point-page';
import { RequestForm } from '@/components/account/request-form';
import { PointChooser } from '@/components/account/point-chooser';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { offerOf } from '@/lib/server/compare/offer';
import { privatePage } from '@/lib/server/platform/http/private';
import { listPointNames } from '@/lib/server/account/list-points';
import { loadAsOperatorSees } from '@/lib/server/account/load-point';
import { prepareRequest } from '@/lib/server/account/prepare-request';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('account.request.new');

export default privatePage('customer', async ({ actor, query, locale }) => {
  const t = await getTranslations('account');
  const ofPoint = await getTranslations('points');
  const points = await listPointNames(actor);
  const id = query.point || (points.length === 1 ? points[0]?.id : undefined);

  async function form(id: string): Promise<ReactNode> {
    const point = await loadAsOperatorSees(actor, id);
    if (!point.operator) return <Alert>{(await getTranslations('ownPrices.point'))('noOperator')}</Alert>;
    const contracts = await prepareRequest(point, query);
    if (!contracts) return <Alert tone="warning">{ofPoint('cost.noContract')}</Alert>;
    const known = point.network || point.claim?.status === 'pending';
    return (
      <>
        <NobodyAnswers operator={point.operator} />
        <RequestForm
          key={JSON.stringify([id, query])}
          {...contracts}
          id={id}
          today={today()}
          offers={point.timeline.map((published) => offerOf(published, locale))}
          claim={known ? undefined : { eic: point.eic ?? '' }}
        />
      </>
    );
  }

  const add = (
    <LinkButton variant="primary" icon={<Plus />} href="/account/points/new">
      {t('points.add')}
    </LinkButton>
  );
  return (
    <Messages namespaces={['account', 'points', 'compare', 'tariff']}>
      <PageHeader
        back={{ href: '/account/requests', label: t('requests.title') }}
        title={t('request.new')}
        description={t('request.newText')}
      />
      <div className="space-y-6">
        {points.length > 0 ? (
          <PointChooser points={points} value={id ?? ''} />
        ) : (
          <Card>
            <EmptyState icon={<MapPin />} title={t('points.empty')} action={add}>
              {t('requests.needsPoint')}
            </EmptyState>
          </Card>
        )}
        {id && (await form(id))}
      </div>
    </Messages>
  );
});
