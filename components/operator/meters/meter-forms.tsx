import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { addReadingAction, replaceMeterAction, saveMeterAction, setReadingAction } from '@/app/operator/points/actions';
import { isVouched, sentState, StateFields, StateOutcome, typedState } from '@/components/points/state-fields';
import { Form } from '@/components/ui/form';
import { DateField, DecimalField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { isDay, type Day } from '@/lib/core/calendar';
import { basisOn, type MeteredPlace } from '@/lib/points/entry';
import type { DatedMeter, MeterReading } from '@/lib/points/meters';
import { SaveActions } from '../save-actions';
import { MeterFields, sentMeter, typedMeter } from './meter-fields';

export interface PlaceProps {
  id: string;
  today: Day;
  place: MeteredPlace;
}

type FormProps = PlaceProps & { close: () => void };

const GRID = 'grid gap-4 sm:grid-cols-2';

/** Adds a reading, or corrects `reading`. */
export function ReadingForm({ id, today, place, reading, close }: FormProps & { reading?: MeterReading }): ReactNode {
  const t = useTranslations();
  const { values, bind } = useFields({ day: reading?.day ?? today, state: typedState(reading) });
  const [vouched, setVouched] = useState<string>();
  const save = useAction(reading ? setReadingAction : addReadingAction, {
    success: t('points.meter.added'),
    refresh: true,
    onSuccess: close,
  });
  const basis = basisOn(place, isDay(values.day) ? values.day : today);
  // With nothing on file, the first reading says how many registers there are.
  const isOpen = !basis.meter && !basis.before && !reading;
  const typed = {
    basis,
    vouched,
    state: sentState(values.state, basis.twoRegisters || (isOpen && values.state.ntKwh !== '')),
  };
  return (
    <Form action={save} onSubmit={() => save.run({ id, day: values.day, ...typed.state, confirmed: isVouched(typed) })}>
      <DateField {...bind('day')} label={t('points.meter.day')} max={today} disabled={Boolean(reading)} />
      <StateFields
        {...bind('state')}
        label={t(isOpen ? 'points.meter.vt' : 'points.meters.entry.state')}
        two={basis.twoRegisters}
        before={basis.before}
      />
      {isOpen && !basis.twoRegisters && (
        <DecimalField
          optional
          name="ntKwh"
          label={t('points.meter.nt')}
          value={values.state.ntKwh}
          onChange={(ntKwh) => bind('state').onChange({ ...values.state, ntKwh })}
        />
      )}
      <StateOutcome {...typed} onVouch={setVouched} />
      <SaveActions close={close} />
    </Form>
  );
}

/** Describes the point's first meter, or corrects `meter`. */
export function MeterForm({ id, place, meter, close }: FormProps & { meter?: DatedMeter }): ReactNode {
  const t = useTranslations();
  const registers = place.readings[0]?.ntKwh ? 2 : 1;
  const { values, bind } = useFields({ meter: typedMeter(meter ?? { registers }), first: typedState(meter?.first) });
  const save = useAction(saveMeterAction, { success: t('common.saved'), refresh: true, onSuccess: close });
  const two = values.meter.registers === '2';
  const submit = (): void =>
    save.run({
      id,
      from: meter?.from,
      meter: sentMeter(values.meter),
      first: meter?.first && sentState(values.first, two),
    });
  return (
    <Form action={save} onSubmit={submit} className={GRID}>
      <MeterFields {...bind('meter')} />
      {meter?.first && (
        <StateFields {...bind('first')} path="first." label={t('points.meters.replace.first')} two={two} />
      )}
      <SaveActions close={close} />
    </Form>
  );
}

export function ReplacementForm({ id, today, place, close }: FormProps): ReactNode {
  const t = useTranslations('points.meters.replace');
  const { values, bind } = useFields(() => {
    const { meter, twoRegisters } = basisOn(place, today);
    const like = typedMeter({ multiplier: meter?.multiplier, registers: twoRegisters ? 2 : 1 });
    return { day: today, last: typedState(), meter: like, first: typedState() };
  });
  const [vouched, setVouched] = useState<string>();
  const save = useAction(replaceMeterAction, { success: t('done'), refresh: true, onSuccess: close });
  const basis = basisOn(place, isDay(values.day) ? values.day : today);
  const typed = { basis, vouched, state: sentState(values.last, basis.twoRegisters) };
  const two = values.meter.registers === '2';
  const submit = (): void =>
    save.run({
      ...{ id, day: values.day, last: typed.state, confirmed: isVouched(typed) },
      ...{ meter: sentMeter(values.meter), first: sentState(values.first, two) },
    });
  return (
    <Form action={save} onSubmit={submit} className={GRID}>
      <DateField {...bind('day')} label={t('day')} max={today} />
      <StateFields {...bind('last')} path="last." label={t('last')} two={basis.twoRegisters} before={basis.before} />
      <StateOutcome {...typed} onVouch={setVouched} />
      <h3 className="col-span-full border-t pt-4 text-sm font-semibold">{t('newMeter')}</h3>
      <MeterFields {...bind('meter')} />
      <StateFields {...bind('first')} path="first." label={t('first')} two={two} />
      <SaveActions close={close} />
    </Form>
  );
}
