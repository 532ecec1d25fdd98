import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { use, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { isDay } from '@/lib/core/calendar';
import { emptyRate, FORM_LEVIES, MOST_RATES, SURCHARGES } from '@/lib/tariff/short-form/form';
import type { CommonPrice, FormLevy, ShortForm } from '@/lib/tariff/short-form/form';
import { FigureField, More, UnitSwitch, type FormProps } from './form-parts';
import { SourceContext, useSource } from './price-field';
import { RateFields } from './rate-fields';
import { RegionField } from './region-field';
import { ValidityFields } from './validity-fields';

const LEVIES = Object.keys(FORM_LEVIES) as FormLevy[];

function Common({ name, hint, ...of }: FormProps & { name: CommonPrice; hint?: string }): ReactNode {
  const t = useTranslations('ownPrices.price');
  const { form, onChange } = of;
  return (
    <FigureField
      {...{ of, name, hint, figure: name, label: t(name), value: form[name] }}
      onChange={(value) => onChange({ ...form, [name]: value })}
    />
  );
}

function LevyFields({ levy, ...of }: FormProps & { levy: FormLevy }): ReactNode {
  const t = useTranslations('ownPrices');
  const f = useFormats();
  const { form, onChange } = of;
  const bands = form.levyBands[levy];
  if (!bands) return <Common {...of} name={levy} />;
  return bands.map((band, index) => (
    <FigureField
      key={index}
      {...{ of, figure: levy, name: `levyBands.${levy}.${index}.value`, value: band.value }}
      label={t(band.upToMwh ? 'form.bandUpTo' : 'form.bandAbove', {
        levy: t(`price.${levy}`),
        mwh: f.number(band.upToMwh || (bands[index - 1]?.upToMwh ?? '0')),
      })}
      onChange={(value) =>
        onChange({ ...form, levyBands: { ...form.levyBands, [levy]: bands.with(index, { ...band, value }) } })
      }
    />
  ));
}

/** Another rate on the level of the last, with its losses, which a level's rates share. */
function withAnotherRate(form: ShortForm): ShortForm {
  const { voltage, losses, ampsOf } = form.rates.at(-1) ?? emptyRate();
  return { ...form, rates: [...form.rates, { ...emptyRate(voltage), losses, ampsOf }] };
}

/** The short form. `forStaff`: it is to become a published decision, so it has a number, and no levies. */
export function ShortFormFields({
  forStaff,
  regionLabel,
  ...of
}: FormProps & { forStaff?: boolean; regionLabel?: string }): ReactNode {
  const t = useTranslations('ownPrices.form');
  const f = useFormats();
  const source = useSource();
  const isRead = Object.keys(use(SourceContext).marks).length > 0;
  const { form, onChange } = of;
  const { validFrom, validTo } = form;
  const change = (patch: Partial<ShortForm>): void => onChange({ ...form, ...patch });
  const text = (name: 'number' | 'operator'): ReactNode => (
    <TextField
      name={name}
      optional={!forStaff}
      label={t(name)}
      hint={source(name) ?? (name === 'number' && t('numberHint'))}
      maxLength={200}
      value={form[name]}
      onChange={(value) => change({ [name]: value })}
    />
  );
  const validity = <ValidityFields days={form} onChange={change} />;
  const days = isDay(validFrom) && isDay(validTo) ? `${f.day(validFrom)} – ${f.day(validTo)}` : undefined;
  return (
    <>
      {forStaff && text('number')}
      {forStaff && validity}
      <RegionField label={regionLabel} value={form.family} onChange={(family) => change({ family })} />
      {form.rates.map((_, index) => (
        <RateFields key={index} {...of} index={index} />
      ))}
      {form.rates.length < MOST_RATES && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <Button size="sm" icon={<Plus />} onClick={() => onChange(withAnotherRate(form))}>
            {t('addRate')}
          </Button>
          {!forStaff && form.rates.length === 1 && <span className="text-muted text-xs">{t('addRateHint')}</span>}
        </div>
      )}
      <div className="divide-y border-y">
        <More title={t('surcharges')} filled={SURCHARGES.some((name) => form[name])}>
          <p className="text-muted text-xs leading-4.5">{t(forStaff ? 'surchargesOfStaff' : 'surchargesText')}</p>
          {form.rates.every(({ voltage }) => voltage === 'NN') && <UnitSwitch {...of} field="powerUnit" />}
          <Common {...of} name="rkOverrun" />
          <Common {...of} name="mrkOverrun" />
          <UnitSwitch {...of} field="reactiveUnit" />
          <Common {...of} name="reactiveSupply" />
        </More>
        {!forStaff && (
          <>
            <More
              title={t('levies')}
              filled={Boolean(form.vat) || LEVIES.some((name) => form[name] || form.levyBands[name])}
            >
              <p className="text-muted text-xs leading-4.5">{t('leviesText')}</p>
              <UnitSwitch {...of} field="levyUnit" />
              {LEVIES.map((levy) => (
                <LevyFields key={levy} {...of} levy={levy} />
              ))}
              <Common {...of} name="vat" />
            </More>
            <More title={t('validity')} aside={days} filled={isRead || !days}>
              {validity}
              {text('operator')}
              {text('number')}
            </More>
          </>
        )}
      </div>
    </>
  );
}
