'use client';

import { MessageCircleQuestion, Reply, Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { askQuestionAction, followUpAction } from '@/app/account/questions/actions';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { TextareaField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';

interface AskDialogProps {
  /** A bill or one of its lines, or an earlier question to add to. */
  about: { billId: string; line?: number } | { id: string };
  /** The same in words. */
  subject: string;
}

export function AskDialog({ about, subject }: AskDialogProps): ReactNode {
  const t = useTranslations('support.ask');
  const [open, setOpen] = useState(false);
  const [text, setText] = useState('');
  const send = useAction<string, unknown>(
    (typed) =>
      'id' in about ? followUpAction({ ...about, text: typed }) : askQuestionAction({ ...about, text: typed }),
    {
      success: t('sent'),
      refresh: true,
      onSuccess: () => {
        setOpen(false);
        setText('');
      },
    },
  );
  const kind = 'id' in about ? 'followUp' : about.line === undefined ? 'bill' : 'line';
  const trigger = (
    <Button size={kind === 'bill' ? 'md' : 'sm'} icon={kind === 'followUp' ? <Reply /> : <MessageCircleQuestion />}>
      {t(kind)}
    </Button>
  );
  return (
    <Dialog title={t(kind)} description={subject} trigger={trigger} open={open} onOpenChange={setOpen}>
      <Form action={send} onSubmit={() => send.run(text)}>
        <TextareaField name="text" label={t('text')} hint={t('hint')} rows={5} value={text} onChange={setText} />
        <FormActions>
          <SubmitButton icon={<Send />}>{t('send')}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}
