'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode } from 'react';
import { saveDetailsAction } from '@/app/operator/settings/actions';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choices';
import { Form } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { Settings } from '@/lib/server/operator/settings';
import { asTyped, PartyFields, typedAddress } from './party-fields';
import { SaveActions } from './save-actions';

export function DetailsCard({ ico, details }: Settings): ReactNode {
  const t = useTranslations();
  const { name, taxId, vatId, email, phone, registerEntry, qualityStandards, vatPayer } = details;
  const iban = details.iban?.replace(/.{4}(?=.)/g, '$& ') ?? null;
  const { values, bind } = useFields({
    ...asTyped({ name, taxId, vatId, email, phone, iban, registerEntry, qualityStandards }),
    ...typedAddress(details),
    vatPayer,
  });
  const save = useAction(saveDetailsAction, { success: t('common.saved'), refresh: true });
  const title = t('operator.settings.details');
  return (
    <Card aria-label={title} title={title} description={t('operator.settings.detailsText')}>
      <Form action={save} onSubmit={() => save.run(values)} className="grid gap-4 sm:grid-cols-2">
        <PartyFields
          bind={bind}
          stored={details}
          needs={values.vatPayer ? ['taxId', 'vatId'] : ['taxId']}
          ico={<TextField label={t('operator.field.ico')} value={ico} disabled />}
        />
        <TextField optional label={t('operator.field.iban')} autoComplete="off" {...bind('iban')} />
        <TextField optional label={t('operator.field.phone')} type="tel" {...bind('phone')} />
        {(['registerEntry', 'qualityStandards'] as const).map((key) => (
          <TextField
            key={key}
            className="col-span-full"
            label={t(`operator.field.${key}`)}
            hint={t(`operator.hint.${key}`)}
            {...bind(key)}
          />
        ))}
        <Checkbox
          className="col-span-full"
          label={t('operator.field.vatPayer')}
          hint={t('operator.hint.vatPayer')}
          {...bind('vatPayer')}
        />
        <SaveActions />
      </Form>
    </Card>
  );
}
