import { getTranslations } from 'next-intl/server';
import { PointPage } from '@/components/account/point-page';
import { RecordsDiffer } from '@/components/account/records-differ';
import { ContractHistory } from '@/components/points/contract-history';
import { titled } from '@/components/shell/titled';
import { offerOf } from '@/lib/server/compare/offer';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadPoint } from '@/lib/server/account/load-point';
import { today } from '@/lib/server/platform/today';
import { removeContractAction, saveContractAction } from '../../actions';

export const generateMetadata = titled('account.point.tab.contract');

export default privatePage('customer', async ({ actor, params, locale }) => {
  const t = await getTranslations('points.contract');
  const point = await loadPoint(actor, params.id);
  const { id, contracts, network, timeline } = point;
  const offers = timeline.map((published) => offerOf(published, locale));
  const day = today();
  return (
    <PointPage point={point}>
      {network && <RecordsDiffer id={id} own={contracts} operators={network.contracts} today={day} />}
      <div className={network && 'grid gap-6 xl:grid-cols-2'}>
        {network && (
          <ContractHistory
            title={t('operators')}
            description={t('operatorsText')}
            history={network.contracts}
            today={day}
          />
        )}
        <ContractHistory
          title={t(network ? 'own' : 'title')}
          description={t(network ? 'ownText' : 'text')}
          history={contracts}
          today={day}
          editing={{ id, offers, save: saveContractAction, remove: removeContractAction }}
        />
      </div>
    </PointPage>
  );
});
