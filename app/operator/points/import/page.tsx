import { getTranslations } from 'next-intl/server';
import { ImportGuide } from '@/components/operator/import-guide';
import { SheetImport } from '@/components/operator/sheet-import';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { COLUMNS } from '@/lib/operator/import/columns';
import { IMPORT_LIMITS } from '@/lib/operator/import/sheet';
import { privatePage } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('operator.import.title');

export default privatePage('staff', async () => {
  const t = await getTranslations();
  return (
    <>
      <PageHeader
        title={t('operator.import.title')}
        description={t('operator.import.lead')}
        back={{ href: '/operator/points', label: t('auth.nav.points') }}
      />
      <div className="space-y-6">
        <SheetImport limits={IMPORT_LIMITS} meanings={COLUMNS} />
        <ImportGuide />
      </div>
    </>
  );
});
