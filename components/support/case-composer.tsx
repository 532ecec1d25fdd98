'use client';

import { Lock, Send, WandSparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { addNoteAction, answerCaseAction, setCaseStatusAction } from '@/app/support/actions';
import { Button } from '@/components/ui/button';
import { Form, FormActions, Problems, SubmitButton } from '@/components/ui/form';
import { TextareaField } from '@/components/ui/inputs';
import { Tabs } from '@/components/ui/tabs';
import { useAction } from '@/components/ui/use-action';
import { LOCALES, type Locale } from '@/lib/i18n/locale';
import type { Localized } from '@/lib/i18n/message';
import { LANGUAGES } from './reply-dialog';

interface CaseComposerProps {
  id: string;
  /** How many entries the page shows. */
  seen: number;
  canAnswer: boolean;
  reply?: Localized;
  /** The language of whoever asked. */
  locale?: Locale;
}

/** An answer and a note have a draft each, so that a note can never be sent by switching tabs. */
export function CaseComposer({ id, seen, canAnswer, reply, locale }: CaseComposerProps): ReactNode {
  const t = useTranslations('support.case');
  const router = useRouter();
  const [answer, setAnswer] = useState('');
  const [note, setNote] = useState('');
  const sending = useAction(answerCaseAction, { success: t('sent'), refresh: true, onSuccess: () => setAnswer('') });
  const noting = useAction(addNoteAction, { success: t('noted'), refresh: true, onSuccess: () => setNote('') });
  useEffect(() => {
    // A refusal may be about a message that the page does not show yet.
    if (sending.problems.length > 0) router.refresh();
  }, [sending.problems, router]);

  const insert = (text: string): void =>
    setAnswer(answer.trim() && !Object.values(reply ?? {}).includes(answer) ? `${answer}\n\n${text}` : text);
  const noteForm = (
    <Form action={noting} onSubmit={() => noting.run({ id, text: note })}>
      <TextareaField
        name="text"
        label={t('kind.note')}
        hideLabel={canAnswer}
        hint={t('noteHint')}
        value={note}
        onChange={setNote}
      />
      <FormActions>
        <SubmitButton variant="secondary" icon={<Lock />}>
          {t('saveNote')}
        </SubmitButton>
      </FormActions>
    </Form>
  );
  if (!canAnswer) return noteForm;
  const answerForm = (
    <Form action={sending} onSubmit={() => sending.run({ id, seen, text: answer })}>
      {reply && (
        <div className="flex flex-wrap items-center gap-2 text-sm">
          <span className="text-muted">{t('insert')}</span>
          {LOCALES.toSorted((a, b) => Number(b === locale) - Number(a === locale)).map((language) => (
            <Button key={language} size="sm" icon={<WandSparkles />} onClick={() => insert(reply[language])}>
              {LANGUAGES[language]}
              {language === locale && <span className="text-muted font-normal">{t('theirLanguage')}</span>}
            </Button>
          ))}
        </div>
      )}
      <TextareaField
        name="text"
        hideLabel
        label={t('kind.answer')}
        hint={t('answerHint')}
        rows={answer.length > 300 ? 16 : 5}
        value={answer}
        onChange={setAnswer}
      />
      <FormActions>
        <SubmitButton icon={<Send />}>{t('send')}</SubmitButton>
      </FormActions>
    </Form>
  );
  return (
    <Tabs
      label={t('write')}
      tabs={[
        { value: 'answer', label: t('answerTab'), content: answerForm },
        { value: 'note', label: t('noteTab'), content: noteForm },
      ]}
    />
  );
}

export function CaseStatusButton({ id, isClosed }: { id: string; isClosed: boolean }): ReactNode {
  const t = useTranslations('support.case');
  const { run, pending, problems } = useAction(setCaseStatusAction, { refresh: true });
  return (
    <>
      <Problems problems={problems} />
      <Button pending={pending} onClick={() => run({ id, status: isClosed ? 'open' : 'closed' })}>
        {t(isClosed ? 'reopen' : 'close')}
      </Button>
    </>
  );
}
