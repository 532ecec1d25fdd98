'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import * as Radix from 'radix-ui/dialog';
import { useRef, type ReactNode } from 'react';
import { IconButton } from './button';

const CENTRED = 'top-1/2 left-1/2 max-h-[calc(100dvh-2rem)] w-[calc(100%-2rem)] -translate-1/2 rounded-2xl border';
const SHAPES = {
  narrow: `${CENTRED} max-w-lg`,
  wide: `${CENTRED} max-w-3xl`,
  sheet: 'inset-y-0 right-0 w-full max-w-2xl border-l',
};

interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  /** A button that opens it. */
  trigger?: ReactNode;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  shape?: keyof typeof SHAPES;
  children: ReactNode;
}

export function Dialog({ title, description, trigger, shape = 'narrow', children, ...root }: DialogProps): ReactNode {
  const t = useTranslations('common');
  // Radix returns the focus only to a trigger of its own.
  const opener = useRef<Element>(null);
  return (
    <Radix.Root {...root}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className="animate-appear bg-scrim fixed inset-0 z-40 print:hidden" />
        <Radix.Content
          {...(!description && { 'aria-describedby': undefined })}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
          className={clsx('bg-surface shadow-overlay fixed z-40 flex flex-col outline-none', SHAPES[shape])}
        >
          <div className="px-4 pt-5 pr-14 pb-3 sm:pl-6">
            <Radix.Title className="text-lg font-semibold tracking-tight">{title}</Radix.Title>
            {description && <Radix.Description className="text-muted mt-1 text-sm">{description}</Radix.Description>}
          </div>
          <div className="overflow-y-auto px-4 pt-1 pb-6 sm:px-6">{children}</div>
          <Radix.Close asChild>
            <IconButton label={t('close')} icon={<X />} className="absolute top-4 right-3" />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
