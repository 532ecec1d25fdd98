'use client';

import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition, type ReactNode } from 'react';
import { PeriodFields } from './period-fields';

/** Sets the page's `?period=`. */
export function PeriodSwitch({ period, lastYear }: { period: string; lastYear: number }): ReactNode {
  const router = useRouter();
  const [shown, show] = useOptimistic(period);
  const [, startTransition] = useTransition();
  const go = (next: string): void =>
    startTransition(() => {
      show(next);
      router.replace(`?period=${next}`, { scroll: false });
    });
  return (
    <div className="flex gap-3 max-sm:w-full">
      <PeriodFields value={shown} onChange={go} lastYear={lastYear} />
    </div>
  );
}
