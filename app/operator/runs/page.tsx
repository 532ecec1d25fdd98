import { getLocale, getTranslations } from 'next-intl/server';
import { Suspense, type ReactNode } from 'react';
import { BillingHeader } from '@/components/billing/billing-header';
import { OutdatedBills } from '@/components/billing/outdated-bills';
import { Deadlines, Readiness } from '@/components/billing/readiness';
import { RunHistory } from '@/components/billing/run-history';
import { PreviewForm } from '@/components/billing/start-run';
import { titled } from '@/components/shell/titled';
import { Card } from '@/components/ui/card';
import { addMonths, yearOf } from '@/lib/core/calendar';
import { worded } from '@/lib/i18n/say';
import type { Actor } from '@/lib/server/platform/identity/actor';
import { findOutdated } from '@/lib/server/billing/find-outdated';
import { listRuns } from '@/lib/server/billing/load-run';
import { privatePage } from '@/lib/server/platform/http/private';
import { paged } from '@/lib/server/platform/paging';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('billing.runs.title');

async function Outdated({ actor, page }: { actor: Actor<'staff'>; page?: string }): Promise<ReactNode> {
  const [locale, { bills, ...rest }] = await Promise.all([getLocale(), findOutdated(actor)]);
  const shown = await paged(page, async ({ skip, take }) => worded(locale, bills.slice(skip, skip + take)));
  return <OutdatedBills {...rest} bills={shown} />;
}

export default privatePage('staff', async ({ actor, query }) => {
  const t = await getTranslations('billing.runs');
  const runs = await listRuns(actor, query.page);
  return (
    <>
      <BillingHeader />
      <div className="space-y-6">
        <Readiness actor={actor} />
        <Card title={t('new')} description={t('newHint')}>
          <PreviewForm initial={addMonths(today(), -1)} lastYear={yearOf(today())} />
        </Card>
        <Suspense>
          <Deadlines actor={actor} />
        </Suspense>
        <Suspense>
          <Outdated actor={actor} page={query.outdated} />
        </Suspense>
        <RunHistory runs={runs} />
      </div>
    </>
  );
});
