import { getTranslations } from 'next-intl/server';
import { DeleteButton } from '@/components/operator/delete-button';
import { PointAccess } from '@/components/operator/link-cards';
import { LogLink } from '@/components/operator/lists';
import { PointDetails, PointHeader } from '@/components/operator/point-header';
import { Tenancies } from '@/components/operator/tenancies';
import { ContractHistory } from '@/components/points/contract-history';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { formats } from '@/lib/i18n/format';
import { offerOf } from '@/lib/server/compare/offer';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadPoint } from '@/lib/server/operator/points';
import { timelineOf } from '@/lib/server/decisions/published';
import { today } from '@/lib/server/platform/today';
import { deletePointAction, recordContractAction, strikeContractAction } from '../actions';

export const generateMetadata = titled('operator.column.point');

export default privatePage('staff', async ({ actor, params: { id }, locale }) => {
  const t = await getTranslations('operator.points');
  const point = await loadPoint(actor, id);
  const { name, history, billedTo, link, waitingRequests: count } = point;
  const offers = (await timelineOf(actor.operatorId)).map((published) => offerOf(published, locale));
  const toInbox = (
    <LinkButton size="sm" href="/operator/inbox">
      {t('toInbox')}
    </LinkButton>
  );
  return (
    <>
      <PointHeader point={point} />
      <div className="space-y-6">
        {count > 0 && <Alert tone="accent" title={t('waiting', { count })} action={toInbox} />}
        <ContractHistory
          title={t('contracts')}
          description={billedTo ? t('contractsBilled', { day: formats(locale).day(billedTo) }) : t('contractsText')}
          history={history}
          today={today()}
          editing={{ id, offers, save: recordContractAction, remove: strikeContractAction }}
        />
        <Tenancies point={point} />
        <div className="grid gap-6 xl:grid-cols-2">
          <PointDetails point={point} />
          <PointAccess point={point} />
        </div>
        <div className="flex flex-wrap justify-between gap-2">
          <LogLink id={id} />
          {!billedTo && !link && (point.placeId ?? point.tenancies.length === 1) && (
            <DeleteButton
              of="points"
              text={point.placeId ? t('deleteTenancyText') : undefined}
              id={id}
              name={name}
              action={deletePointAction}
            />
          )}
        </div>
      </div>
    </>
  );
});
