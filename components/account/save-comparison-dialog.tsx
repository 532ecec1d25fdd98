'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { savePlacesAction } from '@/app/account/comparisons/actions';
import { RateField } from '@/components/compare/form/shared-fields';
import { postFiles } from '@/components/readings/post-files';
import { Button, LinkButton } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, Problems, SubmitButton } from '@/components/ui/form';
import { DateField, SelectField, TextField } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';
import { toast } from '@/components/ui/toast';
import { useAction, useActionQuery } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { chosenIn } from '@/lib/compare/view-link';
import type { View } from '@/lib/compare/view-schema';
import type { PricingRequest } from '@/lib/pricing/request';
import { packProfile } from '@/lib/readings/pack';
import type { MeterData } from '@/lib/readings/reading';
import type { SavePlaces } from '@/lib/server/account/list-save-places';
import type { Saved } from '@/lib/server/account/save-comparison';
import { EicField } from './claim-fields';

export interface Comparison {
  request: PricingRequest;
  view: View;
  /** Absent for typed totals, which are in the request. */
  data: MeterData | undefined;
}

/** Back to the comparison, which the tab has kept, with this dialog open. */
const RETURN = new URLSearchParams({ next: '/compare?save=1' });
const [AS_POINT, ALONE] = ['new', 'alone'];

function SaveForm({
  request,
  view,
  data,
  points,
  rates,
  close,
}: Comparison & Extract<SavePlaces, { viewer: 'customer' }> & { close(): void }) {
  const t = useTranslations('account');
  const ofPoint = useTranslations('points');
  const common = useTranslations('common');
  const router = useRouter();
  const { values, bind } = useFields({
    name: '',
    place: points.length === 0 ? AS_POINT : ALONE,
    eic: '',
    rate: request.rate ?? '',
    from: request.usage.map(({ from }) => from).sort()[0] ?? '',
  });
  const { name, place, ...newPoint } = values;
  const asPoint = place === AS_POINT;
  const saving = useAction((form: FormData) => postFiles<Saved>('/api/account/comparisons', form), {
    onSuccess: ({ pointId }) => {
      toast(t(asPoint ? 'save.donePoint' : 'save.done'));
      if (asPoint) router.push(`/account/points/${pointId}`);
      else close();
    },
  });
  const save = (): void => {
    const form = new FormData();
    const where = asPoint ? { newPoint } : place === ALONE ? {} : { pointId: place };
    form.set('comparison', JSON.stringify({ name, request, view: chosenIn(view), ...where }));
    if (asPoint && data?.profile) form.set('profile', new Blob([JSON.stringify(packProfile(data.profile))]));
    saving.run(form);
  };
  const places = [
    { value: AS_POINT, label: t('save.asPoint') },
    { value: ALONE, label: t('save.alone') },
    ...points.map((point) => ({ value: point.id, label: t('save.under', { name: point.name }) })),
  ];
  return (
    <Form action={saving} onSubmit={save}>
      <SelectField {...bind('place', 'pointId')} label={t('save.where')} options={places} />
      <TextField {...bind('name')} label={t('point.name')} hint={asPoint && t('point.nameHint')} maxLength={120} />
      {asPoint && (
        <>
          {!request.rate && (
            <RateField
              {...bind('rate', 'newPoint.rate')}
              label={ofPoint('contract.rate')}
              placeholder={t('choose')}
              rates={rates}
            />
          )}
          <DateField {...bind('from', 'newPoint.from')} label={t('save.since')} hint={t('save.sinceHint')} />
          <EicField {...bind('eic', 'newPoint.eic')} optional />
        </>
      )}
      <FormActions>
        <Button onClick={close}>{common('cancel')}</Button>
        <SubmitButton>{common('save')}</SubmitButton>
      </FormActions>
    </Form>
  );
}

function SaveChoices(props: Comparison & { close(): void }): ReactNode {
  const t = useTranslations('account.save');
  const { decision, point } = props.request;
  const input = { decision, voltage: point.voltage };
  const { data: places, pending, problems } = useActionQuery('save places', savePlacesAction, input, { staleTime: 0 });
  if (places?.viewer === 'customer') return <SaveForm {...props} {...places} />;
  if (!places) return pending ? <Spinner /> : <Problems problems={problems} />;
  return (
    <div className="space-y-3">
      <p className="text-sm leading-6">{t(places.viewer)}</p>
      {places.viewer === 'stranger' && (
        <FormActions>
          <LinkButton href={`/sign-in?${RETURN}`}>{t('signIn')}</LinkButton>
          <LinkButton variant="primary" href={`/sign-up?${RETURN}`}>
            {t('signUp')}
          </LinkButton>
        </FormActions>
      )}
    </div>
  );
}

/** Keeps a comparison in the account, and if wanted its point and readings too. A stranger is led through sign-up. */
export function SaveComparisonDialog({ onClose, ...comparison }: Comparison & { onClose: () => void }): ReactNode {
  const t = useTranslations('account.save');
  return (
    <Dialog open title={t('title')} onOpenChange={onClose}>
      <SaveChoices {...comparison} close={onClose} />
    </Dialog>
  );
}
