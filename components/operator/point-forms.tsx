'use client';

import { Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { addPointAction, editPointAction } from '@/app/operator/points/actions';
import { contractOfDraft, draftOf } from '@/components/points/contract-draft';
import { ContractFields } from '@/components/points/contract-fields';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { DateField, TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields, type Binding } from '@/components/ui/use-fields';
import type { Day } from '@/lib/core/calendar';
import type { Place } from '@/lib/operator/details';
import type { Offer } from '@/lib/server/compare/offer';
import { MeterFields, sentMeter, typedMeter } from './meters/meter-fields';
import { asTyped } from './party-fields';
import { SaveActions } from './save-actions';

interface PlaceFieldsProps {
  bind: (key: 'name' | 'eic' | 'address') => Binding<string>;
  fixedEic?: boolean;
}

function PlaceFields({ bind, fixedEic }: PlaceFieldsProps): ReactNode {
  const t = useTranslations('operator');
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField label={t('field.pointName')} {...bind('name')} />
      <TextField
        optional
        label={t('field.eic')}
        hint={t(fixedEic ? 'points.eicFixed' : 'points.eicHint')}
        disabled={fixedEic}
        autoComplete="off"
        spellCheck={false}
        {...bind('eic')}
      />
      <TextField className="col-span-full" label={t('field.place')} {...bind('address')} />
    </div>
  );
}

interface NewPointFormProps {
  customerId: string;
  /** The customer's, as a start. */
  address: string;
  offers: Offer[];
  from: Day;
}

export function NewPointForm({ customerId, address, offers, from }: NewPointFormProps): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { values, bind } = useFields({ name: '', eic: '', address });
  const [draft, setDraft] = useState(() => draftOf(from));
  const [meter, setMeter] = useState(typedMeter);
  const add = useAction(addPointAction, {
    success: t('common.saved'),
    onSuccess: ({ id }) => router.push(`/operator/points/${id}`),
  });
  const isDescribed = JSON.stringify(meter) !== JSON.stringify(typedMeter());
  const submit = (): void =>
    add.run({
      customerId,
      ...values,
      ...contractOfDraft(offers, draft),
      meter: isDescribed ? sentMeter(meter) : undefined,
    });
  return (
    <Form action={add} onSubmit={submit} className="max-w-3xl space-y-6">
      <Card title={t('operator.points.details')}>
        <PlaceFields bind={bind} />
      </Card>
      <Card title={t('operator.points.contract')} description={t('operator.points.firstContract')}>
        <ContractFields offers={offers} value={draft} onChange={setDraft} />
      </Card>
      <Card title={t('operator.field.meter')}>
        <div className="grid gap-4 sm:grid-cols-2">
          <MeterFields value={meter} onChange={setMeter} />
        </div>
      </Card>
      <FormActions>
        <LinkButton href={`/operator/customers/${customerId}`}>{t('common.cancel')}</LinkButton>
        <SubmitButton>{t('operator.points.add')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

interface PlaceDialogProps {
  id: string;
  place: Place;
  fixedEic: boolean;
}

function PlaceForm({ id, place, fixedEic, close }: PlaceDialogProps & { close: () => void }): ReactNode {
  const t = useTranslations();
  const { values, bind } = useFields(asTyped(place));
  const save = useAction(editPointAction, { success: t('common.saved'), refresh: true, onSuccess: close });
  return (
    <Form action={save} onSubmit={() => save.run({ id, ...values })}>
      <PlaceFields bind={bind} fixedEic={fixedEic} />
      <DateField
        optional
        label={t('operator.field.endedOn')}
        hint={t('operator.points.endedHint')}
        {...bind('endedOn')}
      />
      <SaveActions close={close} />
    </Form>
  );
}

export function PlaceDialog(props: PlaceDialogProps): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  const trigger = (
    <Button size="sm" icon={<Pencil />}>
      {t('common.edit')}
    </Button>
  );
  return (
    <Dialog title={t('operator.points.details')} trigger={trigger} open={open} onOpenChange={setOpen}>
      <PlaceForm {...props} close={() => setOpen(false)} />
    </Dialog>
  );
}
