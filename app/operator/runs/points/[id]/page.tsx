import { getTranslations } from 'next-intl/server';
import { BillView } from '@/components/billing/bill-view';
import { PeriodSwitch } from '@/components/billing/period-switch';
import { PointPeriods } from '@/components/billing/point-periods';
import { STAFF_BILLS, SUPPLY_PAGE } from '@/components/billing/staff-links';
import { IssueButton } from '@/components/billing/start-run';
import { titled } from '@/components/shell/titled';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { yearOf } from '@/lib/core/calendar';
import { worded } from '@/lib/i18n/say';
import { previewPoint } from '@/lib/server/billing/preview-point';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('billing.point.title');

export default privatePage('staff', async ({ actor, params: { id }, query, locale }) => {
  const t = await getTranslations('billing');
  const { point, buyer, period, periods, isOver, dueDays } = await previewPoint(actor, id, query.period);
  const drafts = periods.flatMap(({ draft }) => draft ?? []);
  const shown = period.includes('-') || periods.length === 1 ? drafts : [];
  return (
    <>
      <PageHeader
        back={{ href: '/operator/runs', label: t('runs.title') }}
        title={point.name}
        description={[buyer.name, point.eic].filter(Boolean).join(' · ')}
        actions={
          <>
            <LinkButton href={`/operator/points/${id}`}>{t('point.records')}</LinkButton>
            <LinkButton href={`${SUPPLY_PAGE}?point=${id}`}>{t('invoice.supply.title')}</LinkButton>
            <LinkButton href={`${STAFF_BILLS}?point=${id}`}>{t('runs.tabBills')}</LinkButton>
          </>
        }
      />
      <div className="space-y-6">
        <Card title={t('point.title')} description={t('point.description')}>
          <div className="flex flex-wrap items-end justify-between gap-3 border-b pb-5">
            <PeriodSwitch period={period} lastYear={yearOf(today()) + 1} />
            {isOver && drafts.length > 0 && (
              <IssueButton period={period} pointId={id} count={drafts.length} dueDays={dueDays} />
            )}
          </div>
          {periods.length > 0 ? (
            <PointPeriods pointId={id} periods={worded(locale, periods)} />
          ) : (
            <p className="text-muted pt-4 text-sm">{t('point.noPeriod')}</p>
          )}
        </Card>
        {shown.map((document) => (
          <section key={document.from} className="space-y-4 pt-2">
            <h2 className="flex items-center gap-3 text-xl font-semibold tracking-tight">
              {t(`kind.${document.kind}`)} <Badge>{t('point.draft')}</Badge>
            </h2>
            <BillView bill={{ document }} base={STAFF_BILLS} />
          </section>
        ))}
      </div>
    </>
  );
});
