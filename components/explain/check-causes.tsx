import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { InvoiceCheck } from '@/lib/explain/check-invoice';
import type { Worded } from '@/lib/i18n/message';
import { useKindName } from './invoice-lines';

/** The answer before the table: the mistakes that explain the invoice, and the lines that none does. */
export function CheckCauses({
  explanations,
  unexplained,
}: Worded<Pick<InvoiceCheck, 'explanations' | 'unexplained'>>): ReactNode {
  const t = useTranslations('support.check');
  const nameOf = useKindName();
  const [first] = explanations;
  if (!first && unexplained.length === 0) return null;
  return (
    <section aria-label={t('cause')} className="bg-accent-soft mx-(--edge) mb-4 space-y-2 rounded-xl p-4">
      {first && (
        <p className="text-accent text-sm font-semibold">
          {explanations.length > 1 ? t('equalCauses') : t('causes', { count: first.mistakes.length })}
        </p>
      )}
      {explanations.map(({ mistakes }, index) => (
        <div key={index} className="space-y-1">
          {index > 0 && <p className="text-muted text-sm">{t('or')}</p>}
          {mistakes.map(({ text }) => (
            <p key={text} className="font-medium">
              {text}
            </p>
          ))}
        </div>
      ))}
      {unexplained.length > 0 && (
        <p className="text-sm">{t('noCause', { lines: unexplained.map(nameOf).join(', ') })}</p>
      )}
    </section>
  );
}
