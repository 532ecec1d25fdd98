import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { FormActions, SubmitButton } from '@/components/ui/form';

export function SaveActions({ close }: { close?: () => void }): ReactNode {
  const t = useTranslations('common');
  return (
    <FormActions>
      {close && <Button onClick={close}>{t('cancel')}</Button>}
      <SubmitButton>{t('save')}</SubmitButton>
    </FormActions>
  );
}
