import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { Pagination } from '@/components/ui/pagination';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { AuditLine } from '@/lib/server/platform/audit-log';
import type { Page } from '@/lib/server/platform/paging';

interface AuditTableProps {
  log: Page<AuditLine>;
  /** In place of the bare text, such as with a link to the subject. */
  what?: (line: AuditLine) => ReactNode;
}

export function AuditTable({ log, what = ({ text }) => text }: AuditTableProps): ReactNode {
  const t = useTranslations('auth');
  const f = useFormats();
  return (
    <>
      <Table
        stack
        caption={t('nav.audit')}
        rows={log.rows}
        rowKey={({ id }) => id}
        empty={<EmptyState title={t('log.empty')}>{t('log.emptyText')}</EmptyState>}
        columns={[
          { header: t('log.what'), cell: what },
          { header: t('log.who'), cell: ({ name, role }) => name ?? (role ? t(`role.${role}`) : 'Sadzobník') },
          { header: t('log.when'), cell: ({ at }) => <span className="whitespace-nowrap">{f.instant(at)}</span> },
        ]}
      />
      <Pagination page={log.page} hasNext={log.hasNext} />
    </>
  );
}
