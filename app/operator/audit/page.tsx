import { getTranslations } from 'next-intl/server';
import { AuditTable } from '@/components/auth/audit-table';
import { AuditEntry } from '@/components/operator/audit-entry';
import { AuditFilter, isFiltered } from '@/components/operator/audit-filter';
import { NoMatch } from '@/components/operator/lists';
import { titled } from '@/components/shell/titled';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { searchAudit } from '@/lib/server/operator/search-audit';
import { listColleagues } from '@/lib/server/operator/settings';

export const generateMetadata = titled('auth.nav.audit');

export default privatePage('staff', async ({ actor, query, locale }) => {
  const t = await getTranslations();
  const [log, { users }] = await Promise.all([searchAudit(actor, query, locale), listColleagues(actor)]);
  return (
    <>
      <PageHeader title={t('auth.nav.audit')} description={t('operator.audit.lead')} />
      <AuditFilter key={JSON.stringify(query)} query={query} people={users} />
      <Card flush>
        {log.rows.length === 0 && isFiltered(query) ? (
          <NoMatch base="/operator/audit" />
        ) : (
          <AuditTable log={log} what={(line) => <AuditEntry line={line} />} />
        )}
      </Card>
    </>
  );
});
