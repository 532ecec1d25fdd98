'use client';

import { Pencil, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { saveCustomerAction } from '@/app/operator/customers/actions';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { HOME_COUNTRY, type StoredAddress } from '@/lib/core/address';
import { asTyped, PartyFields, typedAddress } from './party-fields';
import { SaveActions } from './save-actions';

interface CustomerDetails extends StoredAddress, Record<'ico' | 'taxId' | 'vatId' | 'email', string | null> {
  name: string;
  household: boolean;
  mailBills: boolean;
}

const BLANK: CustomerDetails = {
  ...{ name: '', ico: null, taxId: null, vatId: null, email: null, household: false, mailBills: true },
  ...{ address: '', street: null, postcode: null, city: null, country: HOME_COUNTRY },
};

interface CustomerDialogProps {
  /** Without these two it adds a customer. */
  id?: string;
  details?: CustomerDetails;
  /** The start of the address to go to with a new customer's id. */
  next?: string;
  /** Adding is not the page's main action. */
  quiet?: boolean;
}

function CustomerForm({
  id,
  details = BLANK,
  next = '/operator/customers/',
  close,
}: CustomerDialogProps & { close: () => void }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { name, taxId, vatId, email, household, mailBills } = details;
  const { values, bind } = useFields({
    ...asTyped({ name, ico: details.ico, taxId, vatId, email }),
    ...typedAddress(details),
    household,
    mailBills,
  });
  const save = useAction(saveCustomerAction, {
    success: t('common.saved'),
    refresh: Boolean(id),
    onSuccess: (saved) => {
      close();
      if (!id) router.push(next + saved.id);
    },
  });
  const ico = <TextField optional label={t('operator.field.ico')} inputMode="numeric" {...bind('ico')} />;
  return (
    <Form action={save} onSubmit={() => save.run({ id, ...values })} className="grid gap-4 sm:grid-cols-2">
      <PartyFields bind={bind} stored={details} ico={ico} />
      {(['mailBills', 'household'] as const).map((key) => (
        <Checkbox
          key={key}
          className="col-span-full"
          label={t(`operator.field.${key}`)}
          hint={t(`operator.hint.${key}`)}
          {...bind(key)}
        />
      ))}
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
    <Button {...(props.quiet ? { size: 'sm' } : { variant: 'primary' })} icon={<Plus />}>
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
