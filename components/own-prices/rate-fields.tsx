import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { Checkbox, Segmented } from '@/components/ui/choices';
import { SelectField, TextField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { cents, dec } from '@/lib/core/decimal';
import { isDecimal } from '@/lib/tariff/charge-price';
import { pricesAsked, type RatePrice, type ShortRate } from '@/lib/tariff/short-form/form';
import { meaningOf, regionOf, usualCode } from '@/lib/tariff/short-form/usual';
import { USES, VOLTAGES } from '@/lib/tariff/vocabulary';
import { FigureField, More, UnitSwitch, type FormProps } from './form-parts';
import { useSource } from './price-field';

const SELDOM: RatePrice[] = ['perKw', 'pointFee', 'powerFactorShare'];
const EXAMPLE_AMPS = 25;

export function RateFields({ index, ...of }: FormProps & { index: number }): ReactNode {
  const t = useTranslations('ownPrices');
  const f = useFormats();
  const source = useSource();
  const { form, onChange } = of;
  const rate = form.rates[index] as ShortRate;
  const region = regionOf(form.family);
  const at = (field: string): string => `rates.${index}.${field}`;
  const change = (patch: Partial<ShortRate>): void =>
    onChange({ ...form, rates: form.rates.with(index, { ...rate, ...patch }) });
  const unmetered = rate.use === 'unmetered';
  const asked = pricesAsked(rate).filter((name) => name !== 'powerFactorShare' || region.powerFactorByShare);
  const seldom = unmetered ? [] : asked.filter((name) => SELDOM.includes(name));
  const ampsOf = rate.ampsOf || region.ampsOf;
  const several = form.rates.length > 1;
  const isFirst = (fits: (other: ShortRate) => boolean): boolean => form.rates.findIndex(fits) === index;

  const price = (name: RatePrice): ReactNode => {
    const key = name === 'energy' && rate.ntHours ? 'vt' : name === 'rk12m' && rate.use === 'seasonal' ? 'rk' : name;
    return (
      <FigureField
        key={name}
        {...{ of, figure: name, name: at(name), value: rate[name] }}
        label={t(`price.${key}`)}
        hint={
          index === 0 && !source(at(name)) && t.has(`hint.${key}` as 'hint.energy') && t(`hint.${key}` as 'hint.energy')
        }
        onChange={(value) => change({ [name]: value })}
      />
    );
  };
  const monthly =
    isDecimal(rate.perAmp) && cents(dec(rate.perAmp).times(EXAMPLE_AMPS * (ampsOf === 'each-phase' ? 3 : 1)));
  const main = asked.filter((name) => !seldom.includes(name));
  const [byEnergy, byCapacity] = [true, false].map((wanted) =>
    main.filter((name) => ['energy', 'nt', 'losses'].includes(name) === wanted),
  );

  return (
    <div
      role="group"
      aria-label={t('form.rateNumber', { number: index + 1 })}
      className="space-y-4 rounded-xl border p-4 pb-1"
    >
      <div className="flex items-start gap-3">
        <TextField
          name={at('code')}
          className="flex-1"
          label={t('form.code')}
          placeholder={usualCode(form.family, rate.voltage)}
          autoCapitalize="characters"
          autoComplete="off"
          maxLength={20}
          value={rate.code}
          onChange={(code) => change({ code, ...meaningOf(code, form.validFrom) })}
        />
        <Segmented
          className="flex-[1.3]"
          label={t('form.voltage')}
          options={VOLTAGES.map((value) => ({ value, label: value }))}
          value={rate.voltage}
          onChange={(voltage) => change({ voltage })}
        />
        {several && (
          <IconButton
            className="mt-7 -mr-2"
            label={t('form.removeRate')}
            icon={<Trash2 />}
            onClick={() => onChange({ ...form, rates: form.rates.toSpliced(index, 1) })}
          />
        )}
      </div>
      {index === 0 && !rate.code && <p className="text-muted -mt-2 text-xs leading-4.5">{t('form.rateHint')}</p>}
      {rate.use && (
        <p className="text-muted -mt-2 text-xs">{t('form.reserved', { purpose: t(`purpose.${rate.use}`) })}</p>
      )}
      {rate.voltage !== 'NN' && isFirst(({ voltage }) => voltage !== 'NN') && <UnitSwitch {...of} field="powerUnit" />}
      {byCapacity?.map(price)}
      {monthly && asked.includes('perAmp') && (
        <Segmented
          label={t('form.ampsOf')}
          options={(['each-phase', 'three-phases'] as const).map((value) => ({ value, label: t(`form.${value}`) }))}
          hint={
            <div className="space-y-1">
              {!rate.ampsOf && source(at('ampsOf'))}
              <p>{t('form.example', { amps: EXAMPLE_AMPS, amount: f.euros(monthly) })}</p>
            </div>
          }
          value={ampsOf}
          onChange={(value) => change({ ampsOf: value })}
        />
      )}
      {isFirst(({ use }) => use !== 'unmetered') && <UnitSwitch {...of} field="unit" />}
      {byEnergy?.map(price)}
      <div className="border-t">
        <More title={t('form.moreOfRate')} filled={seldom.some((name) => rate[name]) || Boolean(source(at('ntHours')))}>
          {!unmetered && (
            <Checkbox
              label={t('form.twoBands')}
              value={rate.ntHours !== ''}
              onChange={(on) => change({ ntHours: on ? '8' : '' })}
            />
          )}
          {!unmetered && rate.ntHours && (
            <SelectField
              name={at('ntHours')}
              label={t('form.ntHours')}
              hint={source(at('ntHours'))}
              options={[...new Set(['8', '20', '22', rate.ntHours])].map((value) => ({ value, label: `${value} h` }))}
              value={rate.ntHours}
              onChange={(ntHours) => change({ ntHours })}
            />
          )}
          {seldom.map(price)}
          <SelectField
            label={t('form.use')}
            placeholder={t('form.anyone')}
            options={([...USES, 'seasonal', 'unmetered'] as const).map((value) => ({
              value,
              label: t(`purpose.${value}`),
            }))}
            value={rate.use}
            onChange={(use) => change({ use })}
          />
        </More>
      </div>
    </div>
  );
}
