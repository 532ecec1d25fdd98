import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextareaField, TextField } from '@/components/ui/inputs';
import type { Binding } from '@/components/ui/use-fields';

export function EicField(props: Binding<string> & { optional?: boolean; disabled?: boolean }): ReactNode {
  const t = useTranslations('account.point');
  return (
    <TextField
      {...props}
      label={t('eic')}
      hint={t('eicHint')}
      maxLength={64}
      autoComplete="off"
      autoCapitalize="characters"
      spellCheck={false}
    />
  );
}

export function ClaimFields({ eic, evidence }: Record<'eic' | 'evidence', Binding<string>>): ReactNode {
  const t = useTranslations('account.claim');
  return (
    <div className="space-y-4">
      <div className="max-w-xs">
        <EicField {...eic} />
      </div>
      <TextareaField {...evidence} rows={2} maxLength={1000} label={t('evidence')} hint={t('evidenceHint')} />
    </div>
  );
}
