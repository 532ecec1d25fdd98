import { FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { Notes } from '@/components/pricing/notes';
import { Card } from '@/components/ui/card';
import { Problems } from '@/components/ui/form';
import { useFormats } from '@/components/ui/use-formats';
import type { ShownAdvice, ShownStep } from '@/lib/advice/shown';
import { passageHref } from '@/lib/tariff/passage-link';

export type StepAction = (step: ShownStep, index: number) => ReactNode;

interface StepsProps {
  advice: ShownAdvice;
  action: StepAction | undefined;
  problems: ComponentProps<typeof Problems>['problems'];
  /** What can be done with all the steps. */
  children: ReactNode;
}

export function Steps({ advice, action, problems, children }: StepsProps): ReactNode {
  const t = useTranslations('advice.page');
  const f = useFormats();
  const { decision, current, steps, stepNotes } = advice;
  if (steps.length === 0 && stepNotes.length === 0) return null;
  const documents = [...new Set(steps.flatMap((step) => step.documents))];
  return (
    <Card title={t('steps.title')} description={!current && t('steps.unknownRate')} actions={children}>
      <div className="space-y-5">
        <Problems problems={problems} />
        <ol className="empty:hidden">
          {steps.map((step, index) => (
            <li key={step.on} className="group relative flex gap-3 not-last:pb-5">
              <span aria-hidden className="absolute top-8 bottom-1 left-3.5 border-l group-last:hidden" />
              <span
                aria-hidden
                className="bg-accent-soft text-accent flex size-7 shrink-0 items-center justify-center rounded-full text-sm font-semibold"
              >
                {index + 1}
              </span>
              <div className="flex min-w-0 flex-1 flex-wrap items-start gap-x-4 gap-y-2">
                <div className="min-w-0 flex-1 basis-56 space-y-1">
                  <p className="py-0.5 leading-6 font-medium">{step.text}</p>
                  <p className="flex flex-wrap gap-x-4 text-sm leading-6">
                    <span>
                      {t('steps.askBy')} <strong className="font-semibold">{f.day(step.askBy)}</strong>
                    </span>
                    <span className="text-muted">
                      {t('steps.from')} {f.day(step.on)}
                    </span>
                    {step.clauses.map((clause) => (
                      <a key={clause} href={passageHref({ decision, clause })} target="_blank" className="link">
                        {clause}
                      </a>
                    ))}
                  </p>
                  <Notes notes={step.notes} />
                </div>
                {action?.(step, index)}
              </div>
            </li>
          ))}
        </ol>
        {documents.length > 0 && (
          <div className="bg-sunken rounded-xl px-4 py-3 text-sm leading-6">
            <h3 className="font-semibold">{t('steps.documents')}</h3>
            <ul>
              {documents.map((document) => (
                <li key={document} className="mt-1 flex gap-2">
                  <FileText className="text-muted mt-1 size-4 shrink-0" />
                  {document}
                </li>
              ))}
            </ul>
          </div>
        )}
        <Notes notes={stepNotes} />
      </div>
    </Card>
  );
}
