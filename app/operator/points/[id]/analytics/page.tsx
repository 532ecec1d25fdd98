import { Gauge } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { PointHeader } from '@/components/operator/point-header';
import { PointAnalytics } from '@/components/points/point-analytics';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { worded } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadPoint } from '@/lib/server/operator/points';
import { analysePoint } from '@/lib/server/points/analyse-point';
import { timelineOf } from '@/lib/server/decisions/published';

export const generateMetadata = titled('operator.points.tab.analytics');

export default privatePage('staff', async ({ actor, params: { id }, query, locale }) => {
  const t = await getTranslations('operator.points');
  const point = await loadPoint(actor, id);
  const view = await analysePoint(id, { ...point, timeline: await timelineOf(actor.operatorId) }, query.year);
  return (
    <>
      <PointHeader point={point} />
      {view.years.length > 0 ? (
        <PointAnalytics {...worded(locale, view)} />
      ) : (
        <Card>
          <EmptyState
            icon={<Gauge />}
            title={t('noReadings')}
            action={<LinkButton href={`/operator/points/${id}/readings`}>{t('addReadings')}</LinkButton>}
          >
            {t('noReadingsText')}
          </EmptyState>
        </Card>
      )}
    </>
  );
});
