'use client';

import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useMemo, useState, type ReactNode } from 'react';
import { addPointAction, deletePointAction, editPointAction } from '@/app/account/points/actions';
import { contractOfDraft, draftOf } from '@/components/points/contract-draft';
import { ContractFields } from '@/components/points/contract-fields';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { SelectField, TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields, type Fields } from '@/components/ui/use-fields';
import type { OperatorChoice } from '@/lib/server/account/list-operators';
import { EicField } from './claim-fields';

const NO_DETAILS = { name: '', address: '', eic: '', operatorId: '' };
type Details = typeof NO_DETAILS;

interface DetailsFieldsProps extends Pick<Fields<Details>, 'bind'> {
  operators: Pick<OperatorChoice, 'id' | 'name'>[];
  /** Why the EIC and the operator cannot change. */
  fixed?: string;
}

function DetailsFields({ bind, operators, fixed }: DetailsFieldsProps): ReactNode {
  const t = useTranslations('account');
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
        placeholder={t('choose')}
        options={operators.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <EicField {...bind('eic')} optional={!fixed} disabled={Boolean(fixed)} />
    </div>
  );
}

export function NewPointForm({ operators }: { operators: OperatorChoice[] }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { values, bind } = useFields(NO_DETAILS);
  const [draft, setDraft] = useState(() => draftOf(''));
  const offers = operators.find(({ id }) => id === values.operatorId)?.offers;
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
      onSubmit={() => adding.run({ ...values, ...contractOfDraft(offers ?? [], draft) })}
    >
      <Card title={t('account.point.details')}>
        <DetailsFields bind={bind} operators={operators} />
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
