'use client';

import { useState, type ReactNode } from 'react';
import { Dialog } from '@/components/ui/dialog';

interface FormDialogProps {
  title: string;
  description?: string;
  trigger: ReactNode;
  /** It is mounted anew at each opening. */
  children: (close: () => void) => ReactNode;
}

export function FormDialog({ children, ...dialog }: FormDialogProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog {...dialog} open={open} onOpenChange={setOpen}>
      {children(() => setOpen(false))}
    </Dialog>
  );
}
