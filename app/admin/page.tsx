import { getTranslations } from 'next-intl/server';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { JobTroubleAlert } from '@/components/admin/job-trouble';
import { NewOperator } from '@/components/admin/new-operator';
import { titled } from '@/components/shell/titled';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { listOperators, type OperatorLine } from '@/lib/server/admin/operators';
import { privatePage } from '@/lib/server/platform/http/private';
import { listJobTrouble } from '@/lib/server/platform/jobs/backlog';

export const generateMetadata = titled('auth.nav.operators');

function operatorLink({ id, name }: OperatorLine): ReactNode {
  return (
    <Link href={`/admin/operators/${id}`} className="link font-medium">
      {name}
    </Link>
  );
}

export default privatePage('admin', async () => {
  const [t, operators, trouble] = await Promise.all([getTranslations(), listOperators(), listJobTrouble()]);
  return (
    <>
      <PageHeader
        title={t('auth.nav.operators')}
        description={t('admin.operatorsText')}
        actions={<NewOperator isAlone={operators.every(({ people }) => people === 0)} />}
      />
      <JobTroubleAlert trouble={trouble} />
      <Card flush>
        <Table
          stack
          caption={t('auth.nav.operators')}
          rows={operators}
          rowKey={({ id }) => id}
          columns={[
            { header: t('admin.name'), cell: operatorLink },
            { header: 'IČO', cell: ({ ico }) => ico },
            { header: t('auth.nav.decisions'), numeric: true, cell: ({ decisions }) => decisions },
            {
              header: t('admin.people'),
              numeric: true,
              cell: ({ people }) => people || <Badge>{t('admin.nobody')}</Badge>,
            },
          ]}
        />
      </Card>
    </>
  );
});
