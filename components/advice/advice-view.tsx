import clsx from 'clsx';
import { FileDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { exportAdvice, giveAdvice } from '@/app/compare/advice-actions';
import { Notes } from '@/components/pricing/notes';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { ActionContext, Problems } from '@/components/ui/form';
import { DecimalField } from '@/components/ui/inputs';
import { Skeleton, Spinner } from '@/components/ui/progress';
import { saveFile } from '@/components/ui/save-file';
import { useAction, useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import { useFields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import { DEFAULT_CHOICES } from '@/lib/advice/defaults';
import { choicesOf, type Choice, type ShownAdvice } from '@/lib/advice/shown';
import type { Contract } from '@/lib/points/contracts';
import type { PricingRequest } from '@/lib/pricing/request';
import { CurveChart, PlanChart } from './charts';
import { ChoiceCards } from './choice-cards';
import { OtherSavings } from './other-savings';
import { RiskTable } from './risk-table';
import { Steps, type StepAction } from './steps';

interface AdviceViewProps {
  request: PricingRequest;
  /** The point's contracts, oldest first, where they are known. */
  history?: Contract[];
  /** Shown with each step, such as a button that requests it. */
  stepAction?: StepAction;
  /** Told the advice for the present request; nothing while it loads or after a refusal. */
  onAdvice?: (advice: ShownAdvice | undefined) => void;
}

const FIELDS: Record<keyof typeof DEFAULT_CHOICES | 'oneOffCost', string> = { ...DEFAULT_CHOICES, oneOffCost: '' };

export default function AdviceView({ request, history, stepAction, onAdvice }: AdviceViewProps): ReactNode {
  const t = useTranslations('advice.page');
  const f = useFormats();
  const { values, bind } = useFields(FIELDS);
  const typed = useDebounced(values, 350);
  const input = useMemo(
    () => ({ ...request, history, advice: Object.fromEntries(Object.entries(typed).filter(([, value]) => value)) }),
    [request, history, typed],
  );
  const query = useActionQuery('advice', giveAdvice, input);
  const report = useAction(exportAdvice, { onSuccess: ({ name, bytes }) => saveFile(name, bytes) });
  const [chosen, choose] = useState<Choice['name']>('best');
  // A mistyped figure must not take away the field that holds it.
  const [advice, keep] = useState<ShownAdvice>();
  if (query.data && query.data !== advice) keep(query.data);
  const fresh = query.pending ? undefined : query.data;
  useEffect(() => {
    onAdvice?.(fresh);
  }, [onAdvice, fresh]);
  const problems = query.problems.filter(({ field }) => !field?.startsWith('advice.'));

  if (!advice || problems.length > 0)
    return (
      <Card title={t('title')} aria-busy={query.pending}>
        {problems.length > 0 ? <Problems problems={problems} /> : <Skeleton className="h-72" />}
      </Card>
    );
  const choices = choicesOf(advice);
  const choice = choices.find(({ name }) => name === chosen) ?? (choices[0] as Choice);
  const field = (name: keyof typeof FIELDS, unit = '%'): ReactNode => (
    <DecimalField
      label={t(`field.${name}`)}
      hint={t(`hint.${name}`)}
      unit={unit}
      placeholder={FIELDS[name]}
      className={clsx('max-w-sm', !values[name] && 'print:hidden')}
      {...bind(name, `advice.${name}`)}
    />
  );
  const asksCost = advice.current && advice.steps.length > 0;
  return (
    <ActionContext value={query}>
      <div aria-busy={query.pending} className="space-y-6">
        <Card
          title={t('title')}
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
            <div>
              <p className="text-accent text-2xl leading-tight font-semibold tracking-tight text-balance">
                {advice.headline}
              </p>
              {advice.current && (
                <p className="text-muted mt-1.5 text-sm">
                  {t('offer.now', { setUp: advice.current.summary, total: f.euros(advice.current.total) })}
                </p>
              )}
            </div>
            <ChoiceCards advice={advice} choices={choices} chosen={choice.name} onChoose={choose} />
            <PlanChart advice={advice} choice={choice} />
            {(advice.headroomPercent || asksCost) && (
              <div className="grid gap-4 border-t pt-5 sm:grid-cols-2">
                {advice.headroomPercent && field('headroomPercent')}
                {asksCost && field('oneOffCost', '€')}
                <p aria-live="polite" className="text-sm font-medium empty:hidden sm:col-span-2">
                  {asksCost && advice.payback?.text}
                </p>
              </div>
            )}
            {advice.notes.length > 0 && (
              <Disclosure title={t('notes')} className="-mb-2 border-t pt-3">
                <Notes notes={advice.notes} />
              </Disclosure>
            )}
          </div>
        </Card>
        <Steps advice={advice} choice={choice} action={stepAction} />
        {advice.best.risk.length > 0 && (
          <Card title={t('risk.title')} description={t('risk.text')}>
            <div className="space-y-6">
              <RiskTable advice={advice} choices={choices} />
              {advice.safe && field('marginPercent')}
              <CurveChart advice={advice} />
            </div>
          </Card>
        )}
        <OtherSavings advice={advice} shiftField={field('shiftPercent')} />
      </div>
    </ActionContext>
  );
}
