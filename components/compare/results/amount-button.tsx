import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';

/** An amount that opens its explanation. `of` says what it is the amount of. */
export function AmountButton({ amount, of, onClick }: { amount: string; of: string; onClick: () => void }): ReactNode {
  const t = useTranslations('compare.rates');
  const text = useFormats().euros(amount);
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      aria-label={t('explain', { amount: text, of })}
      onClick={onClick}
      className="decoration-line-strong hover:bg-accent-soft hover:text-accent -mx-1.5 -my-1 rounded-md px-1.5 py-1 whitespace-nowrap tabular-nums underline decoration-dotted underline-offset-4 print:no-underline"
    >
      {text}
    </button>
  );
}
