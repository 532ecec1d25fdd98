import { getTranslations } from 'next-intl/server';
import { NewPointForm } from '@/components/account/point-forms';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { listOperators } from '@/lib/server/account/list-operators';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('account.point.new');

export default privatePage('customer', async ({ locale }) => {
  const t = await getTranslations('account');
  const back = { href: '/account/points', label: t('points.title') };
  return (
    <>
      <PageHeader back={back} title={t('point.new')} description={t('point.newText')} />
      <NewPointForm operators={await listOperators(locale)} today={today()} />
    </>
  );
});
