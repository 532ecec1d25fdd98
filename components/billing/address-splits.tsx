'use client';

import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { confirmAddressesAction } from '@/app/operator/bills/actions';
import { Checkbox } from '@/components/ui/choices';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { Table } from '@/components/ui/table';
import { useAction } from '@/components/ui/use-action';
import type { UndividedAddress } from '@/lib/server/billing/confirm-addresses';

/** Each one-line address beside its proposed parts. What is ticked is stored. */
export function AddressSplits({ rows }: { rows: UndividedAddress[] }): ReactNode {
  const t = useTranslations();
  const [declined, setDeclined] = useState<string[]>([]);
  const confirm = useAction(confirmAddressesAction, { success: t('common.saved'), refresh: true });
  const customers = rows
    .filter(({ id, proposed }) => proposed && !declined.includes(id))
    .map(({ id, address }) => ({ id, address }));
  const customer = ({ id, name, address, proposed }: UndividedAddress): ReactNode => (
    <div className="flex items-start gap-1">
      <Checkbox
        hideLabel
        label={name}
        disabled={!proposed}
        value={Boolean(proposed) && !declined.includes(id)}
        onChange={(on) => setDeclined(on ? declined.filter((other) => other !== id) : [...declined, id])}
      />
      <div>
        <Link href={`/operator/customers/${id}`} prefetch={false} className="link font-medium">
          {name}
        </Link>
        <p className="text-muted text-xs">{address}</p>
      </div>
    </div>
  );
  const byHand = <span className="text-warning">{t('billing.invoice.addresses.byHand')}</span>;
  return (
    <Form action={confirm} onSubmit={() => confirm.run({ customers })} className="pt-2">
      <Table
        stack
        caption={t('billing.invoice.addresses.title')}
        rows={rows}
        rowKey={({ id }) => id}
        columns={[
          { header: t('billing.party.buyer'), cell: customer },
          { header: t('operator.field.street'), cell: ({ proposed }) => proposed?.street ?? byHand },
          { header: t('operator.field.postcode'), cell: ({ proposed }) => proposed?.postcode },
          { header: t('operator.field.city'), cell: ({ proposed }) => proposed?.city },
        ]}
      />
      <div className="border-t px-(--edge) pt-2 pb-4">
        <FormActions>
          <SubmitButton icon={<Check />} disabled={customers.length === 0}>
            {t('billing.invoice.addresses.confirm', { count: customers.length })}
          </SubmitButton>
        </FormActions>
      </div>
    </Form>
  );
}
