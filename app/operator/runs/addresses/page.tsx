import { CircleCheck } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { AddressSplits } from '@/components/billing/address-splits';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { ADDRESSES_AT_ONCE, listUndivided } from '@/lib/server/billing/confirm-addresses';
import { privatePage } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('billing.invoice.addresses.title');

export default privatePage('staff', async ({ actor }) => {
  const t = await getTranslations('billing');
  const all = await listUndivided(actor);
  const rows = all.toSorted((a, b) => Number(!a.proposed) - Number(!b.proposed)).slice(0, ADDRESSES_AT_ONCE);
  const back = { href: '/operator/runs', label: t('runs.title') };
  return (
    <>
      <PageHeader back={back} title={t('invoice.addresses.title')} description={t('invoice.addresses.text')} />
      <Card flush>
        {rows.length > 0 ? (
          <AddressSplits rows={rows} />
        ) : (
          <EmptyState
            icon={<CircleCheck />}
            title={t('invoice.addresses.done')}
            action={<LinkButton href={back.href}>{t('runs.new')}</LinkButton>}
          />
        )}
      </Card>
      {all.length > rows.length && (
        <p className="text-muted mt-3 text-sm">{t('invoice.addresses.more', { count: all.length - rows.length })}</p>
      )}
    </>
  );
});
