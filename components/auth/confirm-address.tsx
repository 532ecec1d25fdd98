'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { askAgainAction, confirmAddressAction } from '@/app/(auth)/actions';
import { Alert } from '@/components/ui/alert';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';

export function ConfirmAddressForm({ token }: { token: string }): ReactNode {
  const t = useTranslations('auth.confirm');
  const router = useRouter();
  const confirm = useAction(confirmAddressAction, { success: t('done'), onSuccess: () => router.replace('/sign-in') });
  return (
    <Form action={confirm} onSubmit={() => confirm.run({ token })}>
      <FormActions>
        <SubmitButton>{t('button')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function UnconfirmedAddress({ email }: { email: string }): ReactNode {
  const t = useTranslations('auth.confirm');
  const again = useAction(askAgainAction, { success: t('sent') });
  return (
    <Form action={again} onSubmit={() => again.run()} className="mb-6 space-y-2 print:hidden">
      <Alert title={t('title')} action={<SubmitButton variant="secondary">{t('again')}</SubmitButton>}>
        {t('waiting', { email })}
      </Alert>
    </Form>
  );
}
