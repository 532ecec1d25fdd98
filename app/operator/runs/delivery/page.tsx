import { getTranslations } from 'next-intl/server';
import Form from 'next/form';
import { BillingHeader } from '@/components/billing/billing-header';
import { DeliveryList } from '@/components/billing/delivery/delivery-list';
import { DELIVERY_PAGE } from '@/components/billing/staff-links';
import { periodName } from '@/components/pricing/period-name';
import { titled } from '@/components/shell/titled';
import { Alert } from '@/components/ui/alert';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DateField, SelectField } from '@/components/ui/inputs';
import { monthRange } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import { formats } from '@/lib/i18n/format';
import { say } from '@/lib/i18n/say';
import { listDeliveries } from '@/lib/server/billing/delivery/list-deliveries';
import { selectionIn } from '@/lib/server/billing/delivery/selection';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';

export const generateMetadata = titled('billing.invoice.delivery.title');

export default privatePage('staff', async ({ actor, query, locale }) => {
  const t = await getTranslations('billing');
  const asked = query.run ? query : { ...monthRange(today()), ...query };
  const load = async () => {
    const selection = selectionIn(asked);
    return { selection, ...(await listDeliveries(actor, selection, query.page)) };
  };
  const found = await load().catch((error: unknown) => {
    if (!isRefusal(error) || error.status === 404) throw error;
    return { problems: error.problems.map(({ message }) => say(locale, message)) };
  });
  const options = (['issued', 'supplied'] as const).map((value) => ({ value, label: t(`payment.${value}On`) }));
  return (
    <>
      <BillingHeader />
      <div className="space-y-6">
        {query.run && 'selection' in found ? (
          <Card
            title={t('run.title', { period: periodName(formats(locale), found) })}
            description={t('invoice.delivery.text')}
            actions={<LinkButton href={DELIVERY_PAGE}>{t('invoice.delivery.byDates')}</LinkButton>}
          />
        ) : (
          <Card title={t('invoice.delivery.heading')} description={t('invoice.delivery.text')}>
            <Form
              key={[asked.from, asked.to, query.by].join()}
              action={DELIVERY_PAGE}
              className="grid grid-cols-2 items-end gap-3 sm:flex sm:flex-wrap"
            >
              <SelectField
                className="col-span-full"
                name="by"
                label={t('invoice.delivery.by')}
                options={options}
                defaultValue={query.by}
              />
              <DateField required name="from" label={t('column.from')} defaultValue={asked.from} />
              <DateField required name="to" label={t('column.to')} defaultValue={asked.to} />
              <Button type="submit" className="col-span-full">
                {t('invoice.delivery.show')}
              </Button>
            </Form>
          </Card>
        )}
        {'selection' in found ? <DeliveryList {...found} /> : <Alert tone="danger">{found.problems.join(' ')}</Alert>}
      </div>
    </>
  );
});
