'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { decideClaimAction, decideRequestAction } from '@/app/operator/inbox/actions';
import { Button } from '@/components/ui/button';
import { Form, FormActions } from '@/components/ui/form';
import { TextareaField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import type { Verdict } from '@/lib/server/operator/verdict';

export interface VerdictFormProps {
  of: 'claim' | 'request';
  id: string;
  approvable: boolean;
  /** The tenancy that a claim is for. */
  pointId?: string;
}

export function VerdictForm({ of, id, approvable, pointId }: VerdictFormProps): ReactNode {
  const t = useTranslations('operator');
  const [answer, setAnswer] = useState('');
  const [chosen, setChosen] = useState<Verdict['status']>();
  const decide = useAction(of === 'claim' ? decideClaimAction : decideRequestAction, {
    success: t('inbox.sent'),
    refresh: true,
  });
  const send = (status: Verdict['status']): void => {
    setChosen(status);
    decide.run({ id, status, answer, ...(pointId && { pointId }) });
  };
  return (
    <Form action={decide} onSubmit={() => send('approved')}>
      <TextareaField
        rows={3}
        name="answer"
        label={t('inbox.answer')}
        hint={t('inbox.answerHint')}
        value={answer}
        onChange={setAnswer}
      />
      <FormActions>
        <Button
          disabled={decide.pending}
          pending={decide.pending && chosen === 'rejected'}
          onClick={() => send('rejected')}
        >
          {t('inbox.reject')}
        </Button>
        <Button
          type="submit"
          variant="primary"
          disabled={!approvable || decide.pending}
          pending={decide.pending && chosen === 'approved'}
        >
          {t(`${of}.approve`)}
        </Button>
      </FormActions>
    </Form>
  );
}
