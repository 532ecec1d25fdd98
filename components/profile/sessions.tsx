import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { endSessionAction } from '@/app/profile/actions';
import { ConfirmButton } from '@/components/auth/confirm-button';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { SessionLine } from '@/lib/server/profile/load-profile';

export function Sessions({
  sessions,
  currentId,
}: {
  sessions: SessionLine[];
  currentId: string | undefined;
}): ReactNode {
  const t = useTranslations('auth.sessions');
  const f = useFormats();
  const end = ({ id }: SessionLine): ReactNode => (
    <div className="flex flex-1 justify-end">
      {id === currentId ? (
        <Badge tone="success">{t('thisOne')}</Badge>
      ) : (
        <ConfirmButton label={t('end')} question={t('endQuestion')} action={endSessionAction} input={{ id }} />
      )}
    </div>
  );
  return (
    <Card flush title={t('title')} description={t('description')}>
      <Table
        stack
        caption={t('title')}
        rows={sessions}
        rowKey={({ id }) => id}
        columns={[
          { header: t('device'), cell: ({ device }) => device ?? t('unknown') },
          { header: t('address'), cell: ({ address }) => <span className="break-all">{address || '–'}</span> },
          { header: t('since'), cell: ({ since }) => f.instant(since) },
          { header: t('end'), hideHeader: true, cell: end },
        ]}
      />
    </Card>
  );
}
