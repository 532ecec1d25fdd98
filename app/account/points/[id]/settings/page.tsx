import { getTranslations } from 'next-intl/server';
import { LinkCard } from '@/components/account/link-card';
import { DeletePoint, DetailsForm } from '@/components/account/point-forms';
import { PointPage } from '@/components/account/point-page';
import { PointPrices } from '@/components/account/point-prices';
import { titled } from '@/components/shell/titled';
import { Card } from '@/components/ui/card';
import { privatePage } from '@/lib/server/platform/http/private';
import { listOperators } from '@/lib/server/account/list-operators';
import { loadPoint } from '@/lib/server/account/load-point';
import { nextForm } from '@/lib/server/account/edit-prices';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('account.point.tab.settings');

export default privatePage('customer', async ({ actor, params, locale }) => {
  const t = await getTranslations('account.point');
  const point = await loadPoint(actor, params.id);
  const { id, name, address, eic, operator, network, claim } = point;
  const others = (await listOperators(locale)).filter((other) => other.id !== operator?.id);
  const warning = [t('deleteText'), network && t('deleteLinked')].filter(Boolean).join(' ');
  return (
    <PointPage point={point}>
      <PointPrices id={id} prices={point.ownPrices} blank={nextForm(point, today())} />
      <LinkCard point={point} />
      <Card title={t('details')}>
        <DetailsForm
          key={eic}
          id={id}
          details={{ name, address: address ?? '', eic: eic ?? '', operatorId: operator?.id ?? '' }}
          operators={[...(operator ? [operator] : []), ...others].map((choice) => ({
            id: choice.id,
            name: choice.name,
          }))}
          unlisted={point.ownPrices.length > 0}
          fixed={network ? t('fixedByLink') : claim?.status === 'pending' ? t('fixedByClaim') : undefined}
        />
      </Card>
      <Card title={t('delete')} description={warning} actions={<DeletePoint id={id} name={name} warning={warning} />} />
    </PointPage>
  );
});
