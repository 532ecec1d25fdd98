import clsx from 'clsx';
import { CalendarPlus, FileDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { exportAdvice, exportSteps, giveAdvice } from '@/app/compare/advice-actions';
import { Notes } from '@/components/pricing/notes';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { ActionContext, Problems } from '@/components/ui/form';
import { Skeleton, Spinner } from '@/components/ui/progress';
import { saveFile } from '@/components/ui/save-file';
import { useAction, useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import { useFields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import type { AdviceRequest } from '@/lib/advice/request';
import { furtherNotesOf, type ShownAdvice } from '@/lib/advice/shown';
import { Assumptions, choicesOf, NO_ASSUMPTIONS } from './assumptions';
import { PeakQuarters } from './peak-quarters';
import { PlanChart } from './plan-chart';
import { Savings } from './savings';
import { Steps, type StepAction } from './steps';

interface AdviceViewProps {
  request: Omit<AdviceRequest, 'advice'>;
  /** Shown with each step, such as a button that requests it. */
  stepAction?: StepAction;
  /**
   * Told the advice for the present request: nothing while it loads, `null` after a refusal. Whoever listens shows
   * its headline.
   */
  onAdvice?: (advice: ShownAdvice | null | undefined) => void;
}

const download = { onSuccess: ({ name, bytes }: { name: string; bytes: Uint8Array }) => saveFile(name, bytes) };

export default function AdviceView({ request, stepAction, onAdvice }: AdviceViewProps): ReactNode {
  const t = useTranslations('advice.page');
  const f = useFormats();
  const fields = useFields(NO_ASSUMPTIONS);
  const typed = useDebounced(fields.values, 350);
  const input = useMemo(() => ({ ...request, advice: choicesOf(typed) }), [request, typed]);
  const query = useActionQuery('advice', giveAdvice, input);
  const report = useAction(exportAdvice, download);
  const calendar = useAction(exportSteps, download);
  // A mistyped figure must not take away the field that holds it.
  const [advice, keep] = useState<ShownAdvice>();
  if (query.data && query.data !== advice) keep(query.data);
  const problems = query.problems.filter(({ field }) => !field?.startsWith('advice.'));
  const fresh = query.pending ? undefined : problems.length > 0 ? null : (query.data ?? advice);
  useEffect(() => {
    onAdvice?.(fresh);
  }, [onAdvice, fresh]);

  if (!advice || problems.length > 0)
    return (
      <Card title={t('title')} aria-busy={query.pending}>
        {problems.length > 0 ? <Problems problems={problems} /> : <Skeleton className="h-72" />}
      </Card>
    );
  const { recommended, current, best, steps } = advice;
  const isBare = recommended.peaks.every(({ kw }) => kw === null) && !Object.values(fields.values).some(Boolean);
  const hindsight = { least: f.euros(best.total), from: f.day(advice.from), to: f.day(advice.to) };
  return (
    <ActionContext value={query}>
      <div aria-busy={query.pending} className="space-y-6">
        <Card
          title={t('title')}
          description={advice.outlook}
          actions={
            <>
              {query.pending && <Spinner />}
              <Button size="sm" icon={<FileDown />} pending={report.pending} onClick={() => report.run(input)}>
                {t('report.download')}
              </Button>
            </>
          }
        >
          <div className="space-y-6">
            <Problems problems={report.problems} />
            {!onAdvice && (
              <p className="text-accent text-2xl leading-tight font-semibold tracking-tight text-balance">
                {advice.headline}
              </p>
            )}
            <Savings savings={advice.savings} />
            <div className="space-y-2">
              <p className="text-lg font-semibold tracking-tight">{recommended.summary}</p>
              {current && (
                <p className="text-muted text-sm">
                  {t(steps.length > 0 ? 'now' : 'asNow', { setUp: current.summary })}
                </p>
              )}
              <ul className="max-w-3xl list-disc space-y-1 pl-5 leading-6">
                {recommended.odds.map((sentence) => (
                  <li key={sentence}>{sentence}</li>
                ))}
              </ul>
              <Notes notes={recommended.notes} />
            </div>
          </div>
        </Card>
        <Steps advice={advice} action={stepAction} problems={calendar.problems}>
          {steps.length > 0 && (
            <Button size="sm" icon={<CalendarPlus />} pending={calendar.pending} onClick={() => calendar.run(input)}>
              {t('calendar.download')}
            </Button>
          )}
        </Steps>
        <Card
          title={t('notes')}
          description={<span className="print:hidden">{t('notesText')}</span>}
          className={clsx(isBare && 'print:hidden')}
        >
          <div className="space-y-6">
            <PlanChart advice={advice} />
            <Assumptions advice={advice} fields={fields} />
            <div className="-mb-2 border-t pt-3 print:not-has-[details[open]]:hidden">
              <PeakQuarters advice={advice} />
              <Disclosure title={t('methodTitle')}>
                <div className="max-w-3xl space-y-3 text-sm leading-6">
                  <p>{t('method')}</p>
                  <p>{t('hindsight', { ...hindsight, setUp: best.summary })}</p>
                  <Notes notes={furtherNotesOf(advice)} />
                </div>
              </Disclosure>
            </div>
          </div>
        </Card>
      </div>
    </ActionContext>
  );
}
