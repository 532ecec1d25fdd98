import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import { shownTotalOf, type ShownAdvice } from '@/lib/advice/shown';

/** Every saving, largest first. */
export function Savings({ savings }: Pick<ShownAdvice, 'savings'>): ReactNode {
  const t = useTranslations('advice.page.savings');
  const f = useFormats();
  // A list of the contract alone would only repeat the headline.
  if (savings.every(({ name }) => name === 'setUp')) return null;
  return (
    <div className="divide-y border-y">
      {savings.map(({ name, amount, text }) => (
        <div key={name} className="space-y-1 py-3">
          <div className="flex items-baseline justify-between gap-4">
            <h3 className="font-semibold">{t(name)}</h3>
            <p className="text-success text-lg font-semibold whitespace-nowrap">{f.euros(amount, 0)}</p>
          </div>
          <p className="text-muted max-w-2xl text-sm leading-6">{text}</p>
        </div>
      ))}
      {savings.length > 1 && (
        <p className="flex items-baseline justify-between gap-4 py-3 font-semibold">
          {t('total')}
          <span className="text-success text-lg whitespace-nowrap">{f.euros(shownTotalOf(savings), 0)}</span>
        </p>
      )}
    </div>
  );
}
