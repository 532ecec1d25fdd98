'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { changePasswordAction, renameAction } from '@/app/profile/actions';
import { NameField, NewPasswordField, PasswordField } from '@/components/auth/fields';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';

const TWO_COLUMNS = 'grid gap-4 sm:grid-cols-2';
const NO_PASSWORDS = { password: '', newPassword: '' };

export function NameForm({ name, email }: { name: string; email: string }): ReactNode {
  const t = useTranslations();
  const { values, bind } = useFields({ name });
  const save = useAction(renameAction, { success: t('common.saved'), refresh: true });
  return (
    <Form action={save} onSubmit={() => save.run(values)} className={TWO_COLUMNS}>
      <NameField {...bind('name')} />
      <TextField label={t('auth.field.email')} value={email} disabled />
      <FormActions>
        <SubmitButton variant="secondary">{t('common.save')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function PasswordForm(): ReactNode {
  const t = useTranslations('auth');
  const { values, setValues, bind } = useFields(NO_PASSWORDS);
  const change = useAction(changePasswordAction, {
    success: t('profile.passwordChanged'),
    onSuccess: () => setValues(NO_PASSWORDS),
  });
  return (
    <Form action={change} onSubmit={() => change.run(values)} className={TWO_COLUMNS}>
      <PasswordField label={t('field.currentPassword')} {...bind('password')} />
      <NewPasswordField label={t('field.newPassword')} {...bind('newPassword')} />
      <FormActions>
        <SubmitButton variant="secondary">{t('profile.changePassword')}</SubmitButton>
      </FormActions>
    </Form>
  );
}
