'use client';

import { CircleAlert, CircleCheck } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';

const SHOWN_MS = 6000;

interface Toast {
  text: string;
  tone: 'success' | 'danger';
}

let show: ((toast: Toast) => void) | undefined;

/** A passing confirmation. Anything the user must act on belongs in the page. */
export function toast(text: string, tone: Toast['tone'] = 'success'): void {
  show?.({ text, tone });
}

export function Toaster(): ReactNode {
  const [current, setCurrent] = useState<Toast>();
  useEffect(() => {
    show = setCurrent;
    const timer = setTimeout(() => setCurrent(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [current]);
  const Icon = current?.tone === 'danger' ? CircleAlert : CircleCheck;
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-6 z-50 flex justify-center print:hidden"
    >
      {current && (
        <p className="bg-ink text-surface shadow-overlay flex max-w-lg gap-2.5 rounded-xl px-4 py-3 text-sm font-medium">
          <Icon className="mt-0.5 size-4 shrink-0" />
          {current.text}
        </p>
      )}
    </div>
  );
}
