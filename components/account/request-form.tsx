'use client';

import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useMemo, useState, type ReactNode } from 'react';
import { checkRequestAction, fileRequestAction } from '@/app/account/requests/actions';
import { RkFields } from '@/components/compare/form/rk-fields';
import { binder, BreakerField, RateField } from '@/components/compare/form/shared-fields';
import { contractOfDraft, draftOf, levelOn, type ContractDraft } from '@/components/points/contract-draft';
import { useTerms } from '@/components/points/use-terms';
import { Card } from '@/components/ui/card';
import { Form, FormActions, Problems, SubmitButton } from '@/components/ui/form';
import { DateField, DecimalField, TextareaField } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';
import { useAction, useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';
import { useFields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import type { Day } from '@/lib/core/calendar';
import { changeBetween, type Contract } from '@/lib/points/contracts';
import type { Offer } from '@/lib/server/compare/offer';
import { ClaimFields } from './claim-fields';
import { RulingView } from './ruling-view';

interface RequestFormProps {
  id: string;
  today: Day;
  /** The contract that the change starts from. */
  before: Contract;
  /** What the form opens with. */
  wanted: Contract;
  offers: Offer[];
  /** Present where the point has to be claimed with the request. */
  claim?: { eic: string };
}

export function RequestForm({ id, today, before, wanted, offers, claim }: RequestFormProps): ReactNode {
  const t = useTranslations('account.request');
  const words = useTranslations();
  const f = useFormats();
  const terms = useTerms();
  const router = useRouter();
  const [draft, setDraft] = useState(() => draftOf(wanted.from, wanted));
  const { values, bind } = useFields({ note: '', eic: claim?.eic ?? '', evidence: '' });
  const { question, changed } = useMemo(() => {
    // Both sides go through the form, so that what it fills in by itself never counts as a change.
    const unchanged = contractOfDraft(offers, draftOf(draft.from, before));
    const change = changeBetween(unchanged, contractOfDraft(offers, draft));
    return { question: { id, on: draft.from, ...change }, changed: Object.keys(change).length > 0 };
  }, [id, offers, before, draft]);
  const asked = useDebounced(changed && draft.from ? question : undefined);
  const check = useActionQuery('change ruling', checkRequestAction, asked, { staleTime: 0 });
  const filing = useAction(fileRequestAction, {
    success: t('filed'),
    onSuccess: (filed) => router.push(`/account/requests/${filed.id}`),
  });

  const update = (patch: Partial<ContractDraft>): void => {
    filing.reset();
    setDraft({ ...draft, ...patch });
  };
  const point = binder('point', draft.point, (next) => update({ point: next }));
  const { level } = levelOn(offers, draft);
  if (!level) return <Problems problems={[{ text: words('points.cost.noDecision') }]} />;
  const low = level.voltage === 'NN';
  const standing = { day: f.day(before.from), terms: terms.line(before) };
  const { note, ...claimed } = values;
  return (
    <Form
      action={filing}
      className="grid items-start gap-6 xl:grid-cols-[3fr_2fr]"
      onSubmit={() => filing.run({ ...question, note, claim: claim && claimed })}
    >
      <Card title={t('what')} description={before.from > today ? t('after', standing) : t('now', standing)}>
        <div className="grid gap-4 sm:grid-cols-2">
          <div className="col-span-full">
            <RateField
              name="rate"
              label={words('points.contract.rate')}
              placeholder={words('account.choose')}
              rates={level.rates}
              value={draft.rate}
              onChange={(rate) => update({ rate: rate || before.rate })}
            />
          </div>
          {low && <BreakerField {...point('breaker')} name="breaker" label={words('compare.point.breaker')} />}
          {(!low || before.point.mrkKw) && (
            <DecimalField {...point('mrkKw')} name="mrkKw" label={words('compare.point.mrk')} unit="kW" />
          )}
          {low && draft.point.secondFeeder && (
            <BreakerField
              {...binder('point.secondFeeder', draft.point.secondFeeder, (secondFeeder) =>
                update({ point: { ...draft.point, secondFeeder } }),
              )('breaker')}
              name="feederBreaker"
              label={words('points.terms.feederBreaker')}
            />
          )}
          {(!low || before.point.metering !== 'C') && (
            <RkFields
              name="rk"
              level={level}
              hint={low ? t('noRkHint') : undefined}
              value={draft.rk}
              onChange={(rk) => update({ rk })}
            />
          )}
          <DateField name="on" label={t('onField')} value={draft.from} onChange={(from) => update({ from })} />
          <TextareaField
            {...bind('note')}
            optional
            rows={2}
            maxLength={1000}
            label={t('note')}
            className="col-span-full"
          />
        </div>
      </Card>
      <Card title={t('check')} actions={check.pending && <Spinner />} className="xl:row-span-3">
        <div aria-live="polite" className="space-y-4">
          {changed && <p className="text-sm font-medium">{terms.line(question)}</p>}
          {changed && check.data && <RulingView ruling={check.data} onDay={(from) => update({ from })} />}
          {changed && <Problems problems={check.problems} />}
          {!changed && <p className="text-muted text-sm leading-6">{t('unchanged')}</p>}
        </div>
      </Card>
      {claim && (
        <Card title={t('linkFirst')} description={t('linkFirstText')}>
          <ClaimFields eic={bind('eic', 'claim.eic')} evidence={bind('evidence', 'claim.evidence')} />
        </Card>
      )}
      <div className="-mt-2 xl:col-start-1">
        <FormActions>
          <SubmitButton icon={<Send />}>{t('file')}</SubmitButton>
        </FormActions>
      </div>
    </Form>
  );
}
