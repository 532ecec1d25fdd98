import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import { HandoverForm } from '@/components/operator/handover-form';
import { titled } from '@/components/shell/titled';
import { PageHeader } from '@/components/ui/page-header';
import { nameCustomers } from '@/lib/server/operator/list-network';
import { loadPlaceOf, loadPoint } from '@/lib/server/operator/points';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('points.meters.handover.title');

export default privatePage('staff', async ({ actor, params: { id }, query }) => {
  const t = await getTranslations('points.meters.handover');
  const point = await loadPoint(actor, id);
  const { name, address, endedOn, customer, tenancies, history } = point;
  if (tenancies.at(-1)?.id !== id) redirect(`/operator/points/${id}`);
  const [place, customers] = [await loadPlaceOf(point), await nameCustomers(actor)];
  const { metering, unmetered } = history.at(-1)?.point ?? {};
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} back={{ href: `/operator/points/${id}`, label: name }} />
      <HandoverForm
        {...{ id, place, address, endedOn, customers }}
        today={today()}
        name={name.includes(customer.name) ? '' : name}
        former={customer.name}
        isRead={!unmetered && (metering === 'C' || place.readings.length > 0)}
        chosen={customers.find((own) => own.id === query.customer)?.id}
      />
    </>
  );
});
