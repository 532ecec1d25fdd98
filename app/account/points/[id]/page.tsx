import { AlertList } from '@/components/account/alert-list';
import { NoReadings, PointPage, SourceChoice } from '@/components/account/point-page';
import { PointAnalytics } from '@/components/points/point-analytics';
import { titled } from '@/components/shell/titled';
import { Card } from '@/components/ui/card';
import { alertsOf } from '@/lib/analytics/alerts';
import { figuresOf } from '@/lib/analytics/point-figures';
import { worded } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { analysePoint, decisionsOf } from '@/lib/server/points/analyse-point';
import { chooseReadings } from '@/lib/server/account/choose-readings';
import { loadPoint } from '@/lib/server/account/load-point';
import { loadPortfolio } from '@/lib/server/account/load-portfolio';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('account.request.point');

export default privatePage('customer', async ({ actor, params, query, locale }) => {
  const point = await loadPoint(actor, params.id);
  const { id, network, timeline } = point;
  const { pointId, source, both } = await chooseReadings(id, network?.id, query.source);
  const view = await analysePoint(pointId, point, query.year);
  const figures = view.analysis && !view.year && !network?.endedOn ? figuresOf(view.analysis) : undefined;
  const plan = figures && (await loadPortfolio(actor, Infinity, id))[0]?.plan;
  const alerts = (figures ? alertsOf(figures, decisionsOf(timeline), (network ?? point).contracts, today(), plan) : [])
    // The analysis gives the reason for each such period itself.
    .filter(({ kind }) => kind !== 'unpriced')
    .map((alert) => ({ ...worded(locale, alert), pointId: id }));
  const warnings = alerts.length > 0 && (
    <Card>
      <AlertList alerts={alerts} />
    </Card>
  );
  return (
    <PointPage point={point}>
      {view.years.length === 0 ? (
        <NoReadings id={id} />
      ) : (
        <PointAnalytics {...worded(locale, view)} warnings={warnings}>
          {network && <SourceChoice source={source} both={both} />}
        </PointAnalytics>
      )}
    </PointPage>
  );
});
