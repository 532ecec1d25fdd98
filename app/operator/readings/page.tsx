import { getTranslations } from 'next-intl/server';
import { BulkReadings } from '@/components/operator/bulk-readings';
import { RecentUploads } from '@/components/operator/recent-uploads';
import { Messages } from '@/components/shell/messages';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { listUploads } from '@/lib/server/operator/store-bulk-readings';

export const generateMetadata = titled('auth.nav.readings');

export default privatePage('staff', async ({ actor, query }) => {
  const t = await getTranslations();
  return (
    <Messages namespaces={['readings.upload']}>
      <PageHeader title={t('auth.nav.readings')} description={t('operator.readings.lead')} />
      <div className="space-y-6">
        <BulkReadings />
        <RecentUploads uploads={await listUploads(actor, query.page)} />
      </div>
    </Messages>
  );
});
