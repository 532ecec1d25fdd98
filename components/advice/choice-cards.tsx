import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useId, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { useFormats } from '@/components/ui/use-formats';
import type { Choice, ShownAdvice } from '@/lib/advice/shown';

interface ChoiceCardsProps {
  advice: ShownAdvice;
  choices: Choice[];
  chosen: Choice['name'];
  onChoose: (name: Choice['name']) => void;
}

/** The set-ups on offer. The chart and the steps follow the chosen one. */
export function ChoiceCards({ advice, choices, chosen, onChoose }: ChoiceCardsProps): ReactNode {
  const t = useTranslations('advice.page.offer');
  const f = useFormats();
  const group = useId();
  return (
    <fieldset className="grid min-w-0 grid-cols-[repeat(auto-fit,minmax(min(12rem,100%),1fr))] gap-3">
      <legend className="sr-only">{t('label')}</legend>
      {choices.map(({ name, total, saving, summary }) => (
        <label
          key={name}
          className={clsx(
            'outline-accent flex flex-col items-start gap-1.5 rounded-xl border p-4 has-focus-visible:outline-2',
            name === chosen ? 'border-accent ring-accent ring-1' : 'hover:bg-sunken cursor-pointer',
          )}
        >
          <span className="flex w-full items-start justify-between gap-2 text-sm font-medium">
            {t(name, { percent: f.number(advice.marginPercent) })}
            <input
              type="radio"
              name={group}
              checked={name === chosen}
              onChange={() => onChoose(name)}
              className={clsx('accent-accent mt-0.5 size-4 shrink-0 outline-none', choices.length === 1 && 'hidden')}
            />
          </span>
          <span className="text-xl font-semibold tracking-tight">{f.euros(total)}</span>
          {saving !== null && Number(saving) !== 0 && (
            <Badge tone={Number(saving) > 0 ? 'success' : 'warning'}>
              {t(Number(saving) > 0 ? 'saves' : 'dearer', { amount: f.euros(saving.replace('-', '')) })}
            </Badge>
          )}
          <span className="text-muted text-sm leading-5">{summary}</span>
        </label>
      ))}
    </fieldset>
  );
}
