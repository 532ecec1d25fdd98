'use client';

import { MessageSquareText } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Segmented } from '@/components/ui/choices';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import { TextareaField } from '@/components/ui/inputs';
import { LOCALES } from '@/lib/i18n/locale';
import type { Localized } from '@/lib/i18n/message';

/** Each language by its own name. */
export const LANGUAGES: Localized = { sk: 'Slovenčina', en: 'English' };

/** A reply to read out, edit and copy, in either language whatever the page's. Edits last until the reply changes. */
export function ReplyDialog({ reply, ofLine }: { reply: Localized; ofLine?: boolean }): ReactNode {
  const t = useTranslations('support.reply');
  const [language, setLanguage] = useState(useLocale());
  const [edits, setEdits] = useState<Record<string, string>>({});
  const text = edits[reply[language]] ?? reply[language];
  const trigger = (
    <Button size={ofLine ? 'sm' : 'md'} icon={<MessageSquareText />}>
      {t(ofLine ? 'ofLine' : 'title')}
    </Button>
  );
  return (
    <Dialog shape="sheet" title={t('title')} description={t('description')} trigger={trigger}>
      <div className="mb-4 flex flex-wrap items-center justify-between gap-3">
        <Segmented
          hideLabel
          label={t('language')}
          options={LOCALES.map((value) => ({ value, label: LANGUAGES[value] }))}
          value={language}
          onChange={setLanguage}
        />
        <CopyButton text={text} variant="primary" size="md" />
      </div>
      <TextareaField
        hideLabel
        label={t('text')}
        lang={language}
        style={{ height: 'calc(100dvh - 13rem)', lineHeight: 1.6 }}
        value={text}
        onChange={(edited) => setEdits({ ...edits, [reply[language]]: edited })}
      />
    </Dialog>
  );
}
