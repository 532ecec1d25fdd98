'use client';

import { PencilLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { createQuickDraftAction } from '@/app/operator/decisions/actions';
import { ShortFormFields } from '@/components/own-prices/short-form-fields';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { useAction } from '@/components/ui/use-action';
import type { ShortForm } from '@/lib/tariff/short-form/form';
import { versionHref } from '../version-href';

/** The short form as the quick way to a draft, which then opens ready to publish. */
export function QuickDraft({ initial }: { initial: ShortForm }): ReactNode {
  const t = useTranslations('ownPrices.staff');
  const editor = useTranslations('decisions.editor');
  const router = useRouter();
  const [form, setForm] = useState(initial);
  const creating = useAction(createQuickDraftAction, {
    onSuccess: ({ id }) => router.push(`${versionHref(id)}?step=publish`),
  });
  const trigger = (
    <Button size="sm" variant="primary" icon={<PencilLine />}>
      {t('open')}
    </Button>
  );
  return (
    <Dialog shape="sheet" title={t('open')} description={t('intro')} trigger={trigger}>
      <Form action={creating} className="space-y-5" onSubmit={() => creating.run(form)}>
        <ShortFormFields forStaff regionLabel={editor('region')} form={form} onChange={setForm} />
        <p className="text-muted text-xs leading-4.5">{t('rules')}</p>
        <FormActions>
          <SubmitButton>{t('create')}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}
