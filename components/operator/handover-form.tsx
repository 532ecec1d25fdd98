'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { handOverAction } from '@/app/operator/points/actions';
import {
  isVouched,
  sentState,
  StateFields,
  StateOutcome,
  typedState,
  type TypedState,
} from '@/components/points/state-fields';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { DateField, SelectField, TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import { addDays, isDay, type Day } from '@/lib/core/calendar';
import { basisOn, type Basis } from '@/lib/points/entry';
import type { State } from '@/lib/points/meters';
import { CustomerDialog } from './customer-dialog';
import type { PlaceProps } from './meters/meter-forms';

interface HandoverFormProps extends PlaceProps {
  /** As the point's next customer is to see them. */
  name: string;
  address: string;
  former: string;
  endedOn: Day | null;
  /** Its energy comes from a register, so it must be read. */
  isRead: boolean;
  customers: { id: string; name: string; ico: string | null }[];
  /** One that has just been added. */
  chosen?: string;
}

const GRID = 'grid gap-4 sm:grid-cols-2';

/** Until something is typed, a field shows the state on file for its day. */
const shown = (typed: TypedState | undefined, { saved }: Basis): TypedState => typed ?? typedState(saved);

export function HandoverForm({
  id,
  today,
  place,
  name,
  address,
  former,
  endedOn,
  isRead,
  customers,
  chosen,
}: HandoverFormProps): ReactNode {
  const t = useTranslations('points.meters.handover');
  const common = useTranslations('common');
  const f = useFormats();
  const router = useRouter();
  const { values, bind } = useFields({ lastDay: endedOn ?? today, name, address });
  const [picked, setPicked] = useState<{ id: string; over?: string }>();
  const [start, setStart] = useState<Day>();
  const [last, setLast] = useState<TypedState>();
  const [first, setFirst] = useState<TypedState>();
  const [vouched, setVouched] = useState<string>();
  const save = useAction(handOverAction, {
    success: t('done'),
    onSuccess: (next) => router.push(`/operator/points/${next.id}`),
  });

  const customerId = picked && picked.over === chosen ? picked.id : (chosen ?? '');
  const lastDay = isDay(values.lastDay) ? values.lastDay : today;
  const from = start ?? addDays(lastDay, 1);
  const eve = isDay(from) ? addDays(from, -1) : lastDay;
  const [out, into] = [basisOn(place, lastDay), basisOn(place, eve)];
  const [readsOut, readsIn] = [isRead && lastDay <= today, isRead && eve > lastDay && eve <= today];
  const given = (asked: boolean, typed: TypedState, { twoRegisters }: Basis): State | undefined =>
    asked && typed.vtKwh + typed.ntKwh ? sentState(typed, twoRegisters) : undefined;
  const outcome = { basis: out, vouched, state: sentState(shown(last, out), out.twoRegisters) };
  const submit = (): void =>
    save.run({
      ...{ id, lastDay: values.lastDay, state: given(readsOut, shown(last, out), out), confirmed: isVouched(outcome) },
      next: customerId
        ? {
            customerId,
            name: values.name,
            address: values.address,
            from,
            state: given(readsIn, shown(first, into), into),
          }
        : undefined,
    });
  return (
    <Form action={save} onSubmit={submit} className="max-w-3xl space-y-6">
      <Card title={t('out')} description={former}>
        <div className={GRID}>
          <DateField {...bind('lastDay')} label={t('lastDay')} hint={isRead && !readsOut && t('readLater')} />
          {readsOut && (
            <>
              <StateFields
                path="state."
                label={t('state')}
                two={out.twoRegisters}
                before={out.before}
                value={shown(last, out)}
                onChange={setLast}
              />
              <StateOutcome {...outcome} onVouch={setVouched} />
            </>
          )}
        </div>
      </Card>
      <Card
        title={t('in')}
        description={t('inText')}
        actions={<CustomerDialog quiet next={`/operator/points/${id}/handover?customer=`} />}
      >
        <div className={GRID}>
          <SelectField
            name="next.customerId"
            className="col-span-full"
            label={t('customer')}
            placeholder={t('nobody')}
            options={customers.map((own) => ({
              value: own.id,
              label: own.ico ? `${own.name} (${own.ico})` : own.name,
            }))}
            value={customerId}
            onChange={(next) => setPicked({ id: next, over: chosen })}
          />
          {customerId && (
            <>
              <DateField
                name="next.from"
                label={t('from')}
                hint={eve > lastDay && t('vacancy')}
                value={from}
                onChange={setStart}
              />
              <TextField {...bind('name', 'next.name')} label={t('name')} hint={t('nameHint')} />
              <TextField
                {...bind('address', 'next.address')}
                className="col-span-full"
                label={t('address')}
                hint={t('addressHint')}
              />
              {readsIn && (
                <StateFields
                  path="next.state."
                  label={t('stateOn', { day: f.day(eve) })}
                  two={into.twoRegisters}
                  before={into.before}
                  value={shown(first, into)}
                  onChange={setFirst}
                />
              )}
            </>
          )}
        </div>
      </Card>
      <FormActions>
        <LinkButton href={`/operator/points/${id}`}>{common('cancel')}</LinkButton>
        <SubmitButton>{t(customerId ? 'handOver' : 'end')}</SubmitButton>
      </FormActions>
    </Form>
  );
}
