import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { isDay } from '@/lib/core/calendar';
import type { ListedDraft } from '@/lib/server/decisions/list-decisions';
import { versionHref } from '../version-href';

export function DraftList({ drafts }: { drafts: ListedDraft[] }): ReactNode {
  const t = useTranslations('decisions.editor');
  const f = useFormats();
  const status = ({ awaitingApproval, isCorrection, toConfirm }: ListedDraft): ReactNode => {
    if (awaitingApproval) return <Badge tone="accent">{t('status.awaiting')}</Badge>;
    if (toConfirm > 0) return <Badge tone="warning">{t('status.toConfirm', { count: toConfirm })}</Badge>;
    return <Badge>{t(isCorrection ? 'status.correction' : 'status.draft')}</Badge>;
  };
  return (
    <Card flush title={t('list.drafts')}>
      <Table
        stack
        caption={t('list.drafts')}
        rows={drafts}
        rowKey={({ id }) => id}
        columns={[
          {
            header: t('field.number'),
            cell: ({ id, number }) => (
              <Link className="link" href={versionHref(id)}>
                {number || t('draft.untitled')}
              </Link>
            ),
          },
          { header: t('field.validFrom'), cell: ({ validFrom = '' }) => (isDay(validFrom) ? f.day(validFrom) : '–') },
          { header: t('list.status'), cell: status },
          { header: t('list.edited'), cell: ({ editedBy, updatedAt }) => `${editedBy}, ${f.instant(updatedAt)}` },
        ]}
      />
    </Card>
  );
}
