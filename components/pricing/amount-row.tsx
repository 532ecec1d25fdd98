import type { ReactNode } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { Notes } from './notes';

interface AmountRowProps {
  title: ReactNode;
  /** Quantity × price. It breaks only before the sign. */
  product?: string;
  amount: ReactNode;
  steps: string[];
  notes: string[];
  open?: boolean;
  /** The source, and whatever else belongs under the steps. */
  children?: ReactNode;
}

/** An amount that opens into its explanation. */
export function AmountRow({ title, product, amount, steps, notes, open, children }: AmountRowProps): ReactNode {
  return (
    <Disclosure
      open={open}
      className="py-0.5"
      title={
        <span className="flex flex-wrap items-baseline justify-between gap-x-4">
          <span>{title}</span>
          <span className="text-muted text-xs font-normal max-sm:w-full">{product?.replace(/ (?!×)/g, '\u00a0')}</span>
        </span>
      }
      aside={<span className="text-right whitespace-nowrap tabular-nums sm:min-w-22">{amount}</span>}
    >
      <div className="bg-canvas mb-1 space-y-3 rounded-xl p-4 sm:ml-6">
        {steps.length > 0 && (
          <ol className="marker:text-muted list-decimal space-y-1.5 pl-5 text-sm leading-6">
            {steps.map((step, index) => (
              <li key={index} className="pl-1">
                {step}
              </li>
            ))}
          </ol>
        )}
        <Notes notes={notes} />
        {children}
      </div>
    </Disclosure>
  );
}

export function TotalRow({ label, amount }: { label: ReactNode; amount: ReactNode }): ReactNode {
  return (
    <p className="flex justify-between gap-4 py-2.5 pl-6 text-sm font-semibold">
      <span>{label}</span>
      <span className="whitespace-nowrap tabular-nums">{amount}</span>
    </p>
  );
}
