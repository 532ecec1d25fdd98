import { getTranslations } from 'next-intl/server';
import { LevyCard } from '@/components/operator/levy-card';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { listLevies } from '@/lib/server/operator/levies';
import { today } from '@/lib/server/platform/today';
import { ENERGY_LEVY_KINDS } from '@/lib/tariff/levy';

export const generateMetadata = titled('operator.levies.title');

export default privatePage('staff', async ({ actor }) => {
  const t = await getTranslations('operator.levies');
  const levies = await listLevies(actor);
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <div className="space-y-6">
        {(['vat', ...ENERGY_LEVY_KINDS] as const).map((kind) => (
          <LevyCard key={kind} kind={kind} levies={levies.filter((levy) => levy.kind === kind)} today={today()} />
        ))}
      </div>
    </>
  );
});
