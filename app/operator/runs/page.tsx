import { getLocale, getTranslations } from 'next-intl/server';
import { Suspense, type ReactNode } from 'react';
import { BillingHeader } from '@/components/billing/billing-header';
import { RunHistory } from '@/components/billing/run-history';
import { PreviewButton, PreviewForm } from '@/components/billing/start-run';
import { periodName } from '@/components/pricing/period-name';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { Card } from '@/components/ui/card';
import { daysOfRun } from '@/lib/billing/billable';
import { addMonths, yearOf } from '@/lib/core/calendar';
import { formats } from '@/lib/i18n/format';
import type { Actor } from '@/lib/server/platform/identity/actor';
import { findOutdated } from '@/lib/server/billing/find-outdated';
import { listRuns } from '@/lib/server/billing/load-run';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('billing.runs.title');

async function Outdated({ actor }: { actor: Actor<'staff'> }): Promise<ReactNode> {
  const [t, locale, periods] = await Promise.all([
    getTranslations('billing.outdated'),
    getLocale(),
    findOutdated(actor),
  ]);
  if (periods.length === 0) return null;
  return (
    <Alert tone="warning" title={t('title')}>
      <p>{t('text')}</p>
      <div className="mt-2 mb-1 flex flex-wrap gap-2">
        {periods.map(({ period, bills }) => (
          <PreviewButton key={period} period={period} size="sm">
            {t('period', { period: periodName(formats(locale), daysOfRun(period)), count: bills })}
          </PreviewButton>
        ))}
      </div>
    </Alert>
  );
}

export default privatePage('staff', async ({ actor, query }) => {
  const t = await getTranslations('billing.runs');
  const runs = await listRuns(actor, query.page);
  return (
    <>
      <BillingHeader />
      <div className="space-y-6">
        <Card title={t('new')} description={t('newHint')}>
          <PreviewForm initial={addMonths(today(), -1)} lastYear={yearOf(today())} />
        </Card>
        <Suspense>
          <Outdated actor={actor} />
        </Suspense>
        <RunHistory runs={runs} />
      </div>
    </>
  );
});
