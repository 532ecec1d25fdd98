import { BookmarkPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useSearchParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import type { Comparison } from '@/components/account/save-comparison-dialog';
import { Button } from '@/components/ui/button';

const SaveDialog = dynamic(
  () => import('@/components/account/save-comparison-dialog').then((module) => module.SaveComparisonDialog),
  { ssr: false },
);

/** Signing up or in leads back to `?save`, which opens the dialog again. */
export function SaveButton(comparison: Comparison): ReactNode {
  const t = useTranslations('account.save');
  const returned = useSearchParams().has('save');
  const [open, setOpen] = useState(returned);
  const close = (): void => {
    setOpen(false);
    if (returned) history.replaceState(null, '', location.pathname);
  };
  return (
    <>
      <Button size="sm" icon={<BookmarkPlus />} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t('button')}
      </Button>
      {open && <SaveDialog {...comparison} onClose={close} />}
    </>
  );
}
