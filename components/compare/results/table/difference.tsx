import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';

/** "€12.00 less than C2" */
export function useDifferenceWords(): (difference: string, base: string) => string {
  const t = useTranslations('compare.table');
  const f = useFormats();
  return (difference, base) =>
    Number(difference) === 0
      ? t('same', { base })
      : t(difference.startsWith('-') ? 'less' : 'more', { amount: f.euros(difference.replace('-', '')), base });
}

/** A difference against the column `base`. Its sign says what its colour does, so it reads in black and white too. */
export function Difference({ value, base, strong }: { value: string; base: string; strong?: boolean }): ReactNode {
  const f = useFormats();
  const words = useDifferenceWords();
  const less = value.startsWith('-');
  if (Number(value) === 0) return null;
  return (
    <span className="mt-0.5 block text-xs leading-4 font-medium">
      <span
        role="img"
        aria-label={words(value, base)}
        className={clsx(
          less ? 'text-success' : 'text-danger',
          strong && ['-mr-1.5 inline-block rounded-full px-1.5 py-0.5', less ? 'bg-success-soft' : 'bg-danger-soft'],
        )}
      >
        {less ? '−' : '+'}
        {f.euros(value.replace('-', ''))}
      </span>
    </span>
  );
}
