'use client';

import { Pencil, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { saveCustomerAction } from '@/app/operator/customers/actions';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { CustomerDetails } from '@/lib/operator/details';
import { asTyped, PartyFields } from './party-fields';
import { SaveActions } from './save-actions';

const BLANK: CustomerDetails = { name: '', address: '', ico: null, taxId: null, vatId: null, email: null };

interface CustomerDialogProps {
  /** Without these two it adds a customer. */
  id?: string;
  details?: CustomerDetails;
  /** The start of the address to go to with a new customer's id. */
  next?: string;
}

function CustomerForm({
  id,
  details = BLANK,
  next = '/operator/customers/',
  close,
}: CustomerDialogProps & { close: () => void }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { values, bind } = useFields(asTyped(details));
  const save = useAction(saveCustomerAction, {
    success: t('common.saved'),
    refresh: Boolean(id),
    onSuccess: (saved) => (id ? close() : router.push(next + saved.id)),
  });
  const ico = <TextField optional label={t('operator.field.ico')} inputMode="numeric" {...bind('ico')} />;
  return (
    <Form action={save} onSubmit={() => save.run({ id, ...values })} className="grid gap-4 sm:grid-cols-2">
      <PartyFields bind={bind} ico={ico} />
      <SaveActions close={close} />
    </Form>
  );
}

export function CustomerDialog(props: CustomerDialogProps): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  const title = t(props.id ? 'operator.customers.details' : 'operator.customers.add');
  const trigger = props.id ? (
    <Button size="sm" icon={<Pencil />}>
      {t('common.edit')}
    </Button>
  ) : (
    <Button variant="primary" icon={<Plus />}>
      {title}
    </Button>
  );
  return (
    <Dialog
      title={title}
      description={t('operator.customers.formText')}
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <CustomerForm {...props} close={() => setOpen(false)} />
    </Dialog>
  );
}
