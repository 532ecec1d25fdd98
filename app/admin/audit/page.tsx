import { getTranslations } from 'next-intl/server';
import { AuditTable } from '@/components/auth/audit-table';
import { titled } from '@/components/shell/titled';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { listAudit } from '@/lib/server/platform/audit-log';
import { privatePage } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('auth.nav.audit');

export default privatePage('admin', async ({ actor, query, locale }) => {
  const [t, log] = await Promise.all([getTranslations(), listAudit(actor, { page: query.page }, locale)]);
  return (
    <>
      <PageHeader title={t('auth.nav.audit')} description={t('admin.auditText')} />
      <Card flush>
        <AuditTable log={log} />
      </Card>
    </>
  );
});
