'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { saveDetailsAction } from '@/app/account/settings/actions';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { Details } from '@/lib/server/account/organisation/details';

export function DetailsForm({ details: { name, ico, address } }: { details: Details }): ReactNode {
  const t = useTranslations();
  const { values, bind } = useFields({ name, ico: ico ?? '', address: address ?? '' });
  const save = useAction(saveDetailsAction, { success: t('common.saved'), refresh: true });
  return (
    <Form action={save} onSubmit={() => save.run(values)} className="grid gap-4 sm:grid-cols-[2fr_1fr]">
      <TextField label={t('auth.field.organisation')} {...bind('name')} />
      <TextField optional label="IČO" inputMode="numeric" {...bind('ico')} />
      <div className="col-span-full">
        <TextField optional label={t('auth.field.address')} {...bind('address')} />
      </div>
      <FormActions>
        <SubmitButton>{t('common.save')}</SubmitButton>
      </FormActions>
    </Form>
  );
}
