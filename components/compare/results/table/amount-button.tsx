import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

interface AmountButtonProps {
  /** The amount, or the words that stand for it. */
  text: string;
  /** What it is the amount of. */
  of: string;
  onClick: () => void;
  className?: string;
}

/** An amount that opens its explanation. Inside a positioned cell, the whole cell is its target. */
export function AmountButton({ text, of, onClick, className }: AmountButtonProps): ReactNode {
  const t = useTranslations('compare.rates');
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      aria-label={t('explain', { amount: text, of })}
      onClick={onClick}
      className={clsx(
        'decoration-line-strong/70 hover:text-accent hover:after:bg-accent/8 scroll-mt-24 rounded-sm text-right tabular-nums underline decoration-dotted underline-offset-4 after:absolute after:inset-0 print:no-underline',
        className,
      )}
    >
      {text}
    </button>
  );
}
