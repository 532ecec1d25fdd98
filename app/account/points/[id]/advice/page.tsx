import { ChartColumn } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { PointAdvice } from '@/components/account/point-advice';
import { NoReadings, PointPage, SourceChoice } from '@/components/account/point-page';
import { RequestsTable } from '@/components/account/request-tables';
import { WatchSwitch } from '@/components/account/watch-switch';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { compareHref } from '@/lib/advice/compare-link';
import { formats } from '@/lib/i18n/format';
import { msg } from '@/lib/i18n/message';
import { nameOf } from '@/lib/i18n/own-name';
import { say } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { expectedHistory } from '@/lib/server/account/check-request';
import { chooseReadings } from '@/lib/server/account/choose-readings';
import { listRequests } from '@/lib/server/account/list-requests';
import { loadPoint } from '@/lib/server/account/load-point';
import { prepareAdvice } from '@/lib/server/account/prepare-advice';
import { watchesPlans } from '@/lib/server/account/watch-plans';

export const generateMetadata = titled('account.point.tab.advice');

export default privatePage('customer', async ({ actor, params, query, locale }) => {
  const t = await getTranslations('account');
  const ofPoint = await getTranslations('points');
  const f = formats(locale);
  const point = await loadPoint(actor, params.id);
  const { id, network } = point;
  const readings = await chooseReadings(id, network?.id, query.source);
  const { request, earlierUsage } = (await prepareAdvice(point, readings)) ?? {};
  const [first, last] = [request?.usage[0], request?.usage.at(-1)];
  const unmetered = point.history.at(-1)?.point.unmetered;
  const obstacle = point.timeline.length === 0 ? ofPoint('cost.noDecision') : unmetered && t('advice.unmetered');
  if (!request || !first || !last)
    return <PointPage point={point}>{obstacle ? <Alert>{obstacle}</Alert> : <NoReadings id={id} />}</PointPage>;
  const basis = { from: f.day(first.from), to: f.day(last.to), decision: nameOf(request.decision) };
  const { rows: waiting } = await listRequests(actor, undefined, { privatePointId: id, status: 'pending' });
  return (
    <PointPage point={point}>
      <div className="flex flex-wrap items-center gap-3">
        <p className="text-muted min-w-0 flex-1 basis-72 text-sm">{say(locale, msg('account.advice.basis', basis))}</p>
        {network && <SourceChoice source={readings.source} both={readings.both} />}
        <LinkButton icon={<ChartColumn />} href={compareHref(request)}>
          {t('advice.compare')}
        </LinkButton>
      </div>
      {waiting.length > 0 && (
        <Card flush title={t('portfolio.waiting')} description={t('advice.waiting')}>
          <RequestsTable requests={waiting} />
        </Card>
      )}
      <PointAdvice
        id={point.operator && id}
        request={{ ...request, earlierUsage, history: await expectedHistory(point) }}
      />
      <WatchSwitch watches={await watchesPlans(actor)} />
    </PointPage>
  );
});
