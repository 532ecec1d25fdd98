'use client';

import { Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './button';
import { toast } from './toast';

export function CopyButton({ text, children, ...rest }: ButtonProps & { text: string }): ReactNode {
  const t = useTranslations('common');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      toast(t('copied'));
    } catch {
      // Plain HTTP has no clipboard.
      prompt(t('copyByHand'), text);
    }
  };
  return (
    <Button size="sm" icon={<Copy />} onClick={copy} {...rest}>
      {children ?? t('copy')}
    </Button>
  );
}
