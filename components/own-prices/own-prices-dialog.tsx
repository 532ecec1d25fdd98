'use client';

import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { Dialog } from '@/components/ui/dialog';
import { Spinner } from '@/components/ui/progress';
import type { EditorProps, Work } from './own-prices-editor';

const Editor = dynamic(() => import('./own-prices-editor'), { loading: () => <Spinner /> });

interface OwnPricesDialogProps extends Pick<EditorProps, 'initial' | 'onDone' | 'saving'> {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

/** The caller closes it. What was typed outlives a tap beside it, until it is opened with something else. */
export function OwnPricesDialog({ open, onOpenChange, ...editor }: OwnPricesDialogProps): ReactNode {
  const t = useTranslations('ownPrices');
  const [kept, setKept] = useState<{ work: Work; from: string }>();
  const from = JSON.stringify(editor.initial);
  return (
    <Dialog shape="sheet" title={t('title')} description={t('intro')} open={open} onOpenChange={onOpenChange}>
      <Editor
        {...editor}
        kept={kept?.from === from ? kept.work : undefined}
        onWork={(work) => setKept({ work, from })}
        onCancel={() => {
          setKept(undefined);
          onOpenChange(false);
        }}
      />
    </Dialog>
  );
}
