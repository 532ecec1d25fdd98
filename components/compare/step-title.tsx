import type { ReactNode } from 'react';

export function StepTitle({ step, children }: { step: number; children: ReactNode }): ReactNode {
  return (
    <span className="flex items-center gap-2.5">
      <span
        aria-hidden
        className="bg-accent-soft text-accent flex size-6 shrink-0 items-center justify-center rounded-full text-xs print:hidden"
      >
        {step}
      </span>
      {children}
    </span>
  );
}
