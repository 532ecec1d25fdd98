'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { setServiceAction } from '@/app/operator/runs/supply/actions';
import { SaveActions } from '@/components/operator/save-actions';
import { Segmented } from '@/components/ui/choices';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { DateField, SelectField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { OwnTariff, PointService } from '@/lib/billing/services';

export interface ServiceChoices {
  tariffs: Pick<OwnTariff, 'id' | 'name'>[];
}

interface ServiceDialogProps extends ServiceChoices {
  trigger: ReactNode;
  count: number;
  /** Without them, every point that has no answer yet. */
  pointIds?: string[];
  /** What the form starts from. */
  current?: PointService;
  onSaved?: () => void;
}

function ServiceForm({ tariffs, pointIds, current, onSaved }: ServiceDialogProps): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const common = useTranslations('common');
  const { values, bind } = useFields({
    carrier: (current?.imbalance === false ? 'other' : 'we') as 'we' | 'other',
    tariffId: current?.tariffId ?? '',
    from: '',
  });
  const save = useAction(setServiceAction, { success: common('saved'), refresh: true, onSuccess: onSaved });
  const { carrier, ...rest } = values;
  return (
    <Form action={save} onSubmit={() => save.run({ ...rest, pointIds, imbalance: carrier === 'we' })}>
      <Segmented
        label={t('carrier')}
        hint={t(`carrierHint.${carrier}`)}
        options={(['we', 'other'] as const).map((value) => ({ value, label: t(`carriers.${value}`) }))}
        {...bind('carrier')}
      />
      <SelectField
        label={t('tariff')}
        placeholder={t('noTariff')}
        options={tariffs.map(({ id, name }) => ({ value: id, label: name }))}
        {...bind('tariffId')}
      />
      <DateField optional label={t('from')} hint={t('fromHint')} {...bind('from')} />
      <SaveActions />
    </Form>
  );
}

export function ServiceDialog(props: ServiceDialogProps): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const [open, setOpen] = useState(false);
  const onSaved = (): void => {
    setOpen(false);
    props.onSaved?.();
  };
  return (
    <Dialog
      title={t('serviceTitle', { count: props.count })}
      trigger={props.trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <ServiceForm {...props} onSaved={onSaved} />
    </Dialog>
  );
}
