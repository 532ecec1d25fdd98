import { getTranslations } from 'next-intl/server';
import { Suspense } from 'react';
import { Deadlines } from '@/components/billing/readiness';
import { LastRun, NetworkFigures, TaskList } from '@/components/operator/overview';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { worded } from '@/lib/i18n/say';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadOverview } from '@/lib/server/operator/load-overview';

export const generateMetadata = titled('auth.nav.overview');

export default privatePage('staff', async ({ actor, locale }) => {
  const t = await getTranslations();
  const overview = await loadOverview(actor);
  return (
    <>
      <PageHeader title={t('auth.nav.overview')} description={t('operator.overview.lead')} />
      <div className="space-y-6">
        <Suspense>
          <Deadlines actor={actor} />
        </Suspense>
        <TaskList tasks={worded(locale, overview.tasks)} />
        <NetworkFigures {...overview} />
        <LastRun run={overview.lastRun} />
      </div>
    </>
  );
});
