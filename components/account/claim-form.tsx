'use client';

import { Link2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { claimPointAction } from '@/app/account/requests/actions';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { ClaimFields } from './claim-fields';

export function ClaimForm({ id, eic }: { id: string; eic: string }): ReactNode {
  const t = useTranslations('account.claim');
  const { values, bind } = useFields({ eic, evidence: '' });
  const claiming = useAction(claimPointAction, { success: t('filed'), refresh: true });
  return (
    <Form action={claiming} onSubmit={() => claiming.run({ id, ...values })}>
      <ClaimFields eic={bind('eic')} evidence={bind('evidence')} />
      <FormActions>
        <SubmitButton icon={<Link2 />}>{t('file')}</SubmitButton>
      </FormActions>
    </Form>
  );
}
