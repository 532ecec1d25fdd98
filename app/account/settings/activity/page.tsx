import { getTranslations } from 'next-intl/server';
import { AuditTable } from '@/components/auth/audit-table';
import { titled } from '@/components/shell/titled';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { listAudit } from '@/lib/server/platform/audit-log';
import { privatePage } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('auth.nav.audit');

export default privatePage('customer', async ({ actor, query, locale }) => {
  const t = await getTranslations('auth');
  const back = { href: '/account/settings', label: t('nav.settings') };
  return (
    <>
      <PageHeader title={t('nav.audit')} description={t('settings.activityText')} back={back} />
      <Card flush>
        <AuditTable log={await listAudit(actor, { page: query.page }, locale)} />
      </Card>
    </>
  );
});
