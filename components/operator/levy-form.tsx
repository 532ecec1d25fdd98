import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { saveLevyAction } from '@/app/operator/levies/actions';
import { Button, IconButton } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { Form } from '@/components/ui/form';
import { DateField, DecimalField, TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import type { DayRange } from '@/lib/core/calendar';
import { LATEST_DAY } from '@/lib/core/input';
import type { ListedLevy } from '@/lib/server/operator/levies';
import type { LevyKind } from '@/lib/tariff/levy';
import { SaveActions } from './save-actions';

const MOST_BANDS = 10;

export type LevyStart = DayRange & Partial<ListedLevy>;

export function LevyForm({ kind, start, close }: { kind: LevyKind; start: LevyStart; close: () => void }): ReactNode {
  const t = useTranslations('operator.levies');
  const { id, from, to, source = '', secondary = false } = start;
  const { values, bind } = useFields({
    ...{ from, to: to === LATEST_DAY ? '' : to, source, secondary },
    bands: (start.bands ?? [{}]).map(({ upToMwh = '', value = '' }) => ({ upToMwh, value })),
  });
  const { value: bands, onChange: setBands } = bind('bands');
  const save = useAction(saveLevyAction, { success: t('saved'), refresh: true, onSuccess: close });
  const isLast = (index: number): boolean => index === bands.length - 1;
  const submit = (): void =>
    save.run({
      id,
      levy: {
        ...values,
        kind,
        to: values.to || LATEST_DAY,
        bands: bands.map(({ upToMwh, value }, index) => ({
          ...(!isLast(index) && { upToMwh }),
          ...(value && { value }),
        })),
      },
    });
  return (
    <Form action={save} onSubmit={submit}>
      <div className="grid gap-4 sm:grid-cols-2">
        <DateField label={t('from')} {...bind('from', 'levy.from')} />
        <DateField label={t('to')} hint={t('noEndHint')} {...bind('to', 'levy.to')} />
      </div>
      {bands.map((band, index) => (
        <div key={index} className="grid grid-cols-2 items-start gap-4">
          <DecimalField
            label={bands.length > 1 ? t('band', { number: index + 1 }) : t('value')}
            unit={kind === 'vat' ? '%' : '€/MWh'}
            placeholder={bands.length > 1 ? t('unknown') : undefined}
            name={`levy.bands.${index}.value`}
            value={band.value}
            onChange={(value) => setBands(bands.with(index, { ...band, value }))}
          />
          {isLast(index) ? (
            index > 0 && <p className="text-muted pt-9 text-sm">{t('rest')}</p>
          ) : (
            <div className="flex items-start gap-1">
              <DecimalField
                label={t('limit')}
                unit="MWh"
                name={`levy.bands.${index}.upToMwh`}
                value={band.upToMwh}
                onChange={(upToMwh) => setBands(bands.with(index, { ...band, upToMwh }))}
              />
              <IconButton
                className="mt-7"
                label={t('removeBand', { number: index + 1 })}
                icon={<X />}
                onClick={() => setBands(bands.toSpliced(index, 1))}
              />
            </div>
          )}
        </div>
      ))}
      {kind !== 'vat' && (
        <div>
          <Button
            size="sm"
            icon={<Plus />}
            disabled={bands.length >= MOST_BANDS}
            onClick={() => setBands([...bands, { upToMwh: '', value: '' }])}
          >
            {t('addBand')}
          </Button>
          {bands.length > 1 && <p className="text-muted mt-2 text-xs leading-5">{t('bandsText')}</p>}
        </div>
      )}
      <TextField label={t('source')} hint={t('sourceHint')} {...bind('source', 'levy.source')} />
      <Checkbox label={t('secondary')} hint={t('secondaryHint')} {...bind('secondary', 'levy.secondary')} />
      <SaveActions close={close} />
    </Form>
  );
}
