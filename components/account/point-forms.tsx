'use client';

import { PencilLine, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useMemo, useState, type ReactNode } from 'react';
import { addPointAction, deletePointAction, editPointAction } from '@/app/account/points/actions';
import { atVoltage } from '@/components/compare/state/inputs';
import { useOwnOffer } from '@/components/compare/state/use-offers';
import { NotListed } from '@/components/own-prices/not-listed';
import { OwnPricesDialog } from '@/components/own-prices/own-prices-dialog';
import { contractOfDraft, draftOf } from '@/components/points/contract-draft';
import { ContractFields } from '@/components/points/contract-fields';
import { Badge } from '@/components/ui/badge';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { SelectField, TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields, type Fields } from '@/components/ui/use-fields';
import { yearOf, type Day } from '@/lib/core/calendar';
import type { OperatorChoice } from '@/lib/server/account/list-operators';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import { formAfter } from '@/lib/tariff/short-form/form';
import { EicField } from './claim-fields';

const NO_DETAILS = { name: '', address: '', eic: '', operatorId: '' };
type Details = typeof NO_DETAILS;

interface DetailsFieldsProps extends Pick<Fields<Details>, 'bind'> {
  operators: Pick<OperatorChoice, 'id' | 'name'>[];
  /** Why the EIC and the operator cannot change. */
  fixed?: string;
  /** It has own prices, so it needs no operator. */
  unlisted?: boolean;
}

function DetailsFields({ bind, operators, fixed, unlisted }: DetailsFieldsProps): ReactNode {
  const t = useTranslations('account');
  const notListed = useTranslations('ownPrices.entry')('notListed');
  const operatorHint = useTranslations('compare.point')('operatorHint');
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField {...bind('name')} label={t('point.name')} hint={t('point.nameHint')} maxLength={120} />
      <TextField {...bind('address')} optional label={t('point.address')} maxLength={300} />
      <SelectField
        {...bind('operatorId')}
        label={t('point.operator')}
        hint={fixed ?? operatorHint}
        disabled={Boolean(fixed)}
        placeholder={unlisted ? notListed : t('choose')}
        options={operators.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <EicField {...bind('eic')} optional={!fixed} disabled={Boolean(fixed)} />
    </div>
  );
}

export function NewPointForm({ operators, today }: { operators: OperatorChoice[]; today: Day }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { values, bind } = useFields(NO_DETAILS);
  const [draft, setDraft] = useState(() => draftOf(''));
  const [ownPrices, setOwnPrices] = useState<OwnPrices>();
  const [typing, setTyping] = useState(false);
  const ownOffer = useOwnOffer();
  const published = operators.find(({ id }) => id === values.operatorId)?.offers;
  // The server lays own prices over the operator's in the same way.
  const offers = ownPrices
    ? [...(published ?? []).filter(({ validFrom }) => validFrom < ownPrices.validFrom), ownOffer(ownPrices)]
    : published;
  const blank = formAfter(yearOf(today), published?.at(-1), { voltage: draft.point.voltage, code: draft.rate });
  const adding = useAction(addPointAction, {
    success: t('account.point.created'),
    onSuccess: ({ id }) => router.push(`/account/points/${id}/readings`),
  });
  // Until an operator is chosen the contract has no fields to show its problems at.
  const detailProblems = useMemo(
    () => adding.problems.filter(({ field }) => !field || field in NO_DETAILS),
    [adding.problems],
  );
  return (
    <Form
      action={offers ? adding : { ...adding, problems: detailProblems }}
      className="max-w-3xl space-y-6"
      onSubmit={() => adding.run({ ...values, ownPrices, ...contractOfDraft(offers ?? [], draft) })}
    >
      <Card title={t('account.point.details')}>
        <DetailsFields bind={bind} operators={operators} unlisted={Boolean(ownPrices)} />
        <div className="mt-4 flex flex-wrap items-center gap-3">
          {ownPrices && <Badge tone="accent">{t('ownPrices.entry.badge')}</Badge>}
          {offers ? (
            <Button size="sm" icon={<PencilLine />} onClick={() => setTyping(true)}>
              {t(ownPrices ? 'ownPrices.entry.edit' : 'ownPrices.entry.newer')}
            </Button>
          ) : (
            <NotListed onClick={() => setTyping(true)} />
          )}
        </div>
        <OwnPricesDialog
          initial={ownPrices ?? blank}
          open={typing}
          onOpenChange={setTyping}
          onDone={(prices) => {
            const [only, ...others] = prices.rates;
            setOwnPrices(prices);
            setTyping(false);
            if (only && others.length === 0) setDraft({ ...draft, ...atVoltage(draft, only.voltage), rate: only.code });
          }}
        />
      </Card>
      <Card
        title={t('account.point.terms')}
        description={t(offers ? 'account.point.termsText' : 'account.point.chooseFirst')}
      >
        {offers && <ContractFields offers={offers} value={draft} onChange={setDraft} />}
      </Card>
      <FormActions>
        <LinkButton href="/account/points">{t('common.cancel')}</LinkButton>
        <SubmitButton>{t('account.point.create')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function DetailsForm({
  id,
  details,
  ...fields
}: Omit<DetailsFieldsProps, 'bind'> & { id: string; details: Details }): ReactNode {
  const t = useTranslations('common');
  const { values, bind } = useFields(details);
  const saving = useAction(editPointAction, { success: t('saved'), refresh: true });
  return (
    <Form action={saving} onSubmit={() => saving.run({ id, ...values })}>
      <DetailsFields bind={bind} {...fields} />
      <FormActions>
        <SubmitButton>{t('save')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

export function DeletePoint({ id, name, warning }: Record<'id' | 'name' | 'warning', string>): ReactNode {
  const t = useTranslations('account.point');
  const router = useRouter();
  const deleting = useAction(deletePointAction, {
    success: t('deleted'),
    onSuccess: () => router.replace('/account/points'),
  });
  return (
    <ConfirmDialog
      danger
      trigger={
        <Button variant="danger" icon={<Trash2 />}>
          {t('delete')}
        </Button>
      }
      title={t('deleteTitle', { name })}
      description={warning}
      confirmLabel={t('delete')}
      action={deleting}
      input={{ id }}
    />
  );
}
