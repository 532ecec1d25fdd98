'use client';

import { NotebookPen } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { openCaseAction } from '@/app/support/actions';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { TextareaField, TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';

/** Notes down a call without leaving the page. */
export function NewCaseDialog(about: { customerId: string; billId?: string }): ReactNode {
  const t = useTranslations('support.case');
  const [open, setOpen] = useState(false);
  const blank = { subject: t('call'), text: '' };
  const { values, setValues, bind } = useFields(blank);
  const save = useAction(openCaseAction, {
    success: t('opened'),
    refresh: true,
    onSuccess: () => {
      setOpen(false);
      setValues(blank);
    },
  });
  const trigger = <Button icon={<NotebookPen />}>{t('new')}</Button>;
  return (
    <Dialog title={t('new')} description={t('noteHint')} trigger={trigger} open={open} onOpenChange={setOpen}>
      <Form action={save} onSubmit={() => save.run({ ...about, ...values })}>
        <TextField label={t('subject')} {...bind('subject')} />
        <TextareaField autoFocus label={t('kind.note')} rows={6} {...bind('text')} />
        <FormActions>
          <SubmitButton>{t('open')}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}
