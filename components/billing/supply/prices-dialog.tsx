'use client';

import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { saveOwnPricesAction } from '@/app/operator/runs/supply/actions';
import { SaveActions } from '@/components/operator/save-actions';
import { Button, IconButton } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { DateField, DecimalField, SelectField, TextField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import { useFields } from '@/components/ui/use-fields';
import { MOST_OWN_CHARGES, type OwnCharge, type OwnPrices, type OwnTariff } from '@/lib/billing/services';

/** VAT Act 27: the rate on electricity from 2025, which staff confirm by saving it. */
const ELECTRICITY_VAT = '19';

type Typed = Required<OwnCharge>;

interface ChargeFieldsProps {
  charge: Typed;
  path: string;
  onChange: (charge: Typed) => void;
  onRemove?: () => void;
}

function ChargeFields({ charge, path, onChange, onRemove }: ChargeFieldsProps): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const bind = <Key extends keyof Typed>(key: Key) => ({
    name: `${path}.${key}`,
    value: charge[key],
    onChange: (value: Typed[Key]) => onChange({ ...charge, [key]: value }),
  });
  const options = (['kWh', 'month'] as const).map((value) => ({ value, label: t(`per.${value}`) }));
  const isEnergy = charge.per === 'kWh';
  return (
    <div className="bg-sunken col-span-full grid grid-cols-2 items-start gap-3 rounded-xl p-3 sm:grid-cols-[3fr_2fr_2fr_2fr_2.25rem]">
      <TextField className="max-sm:col-span-full" label={t('chargeName')} {...bind('name')} />
      <SelectField label={t('chargePer')} options={options} {...bind('per')} />
      <DecimalField label={t(isEnergy && charge.ntPrice ? 'vtPrice' : 'price')} unit="€" {...bind('price')} />
      {isEnergy ? <DecimalField label={t('ntPrice')} unit="€" {...bind('ntPrice')} /> : <div />}
      {onRemove && (
        <IconButton label={t('removeCharge')} icon={<Trash2 />} onClick={onRemove} className="mt-7 justify-self-end" />
      )}
    </div>
  );
}

interface PricesDialogProps {
  trigger: ReactNode;
  /** Without it the dialog starts a price list. */
  tariff?: OwnTariff;
  /** The prices to edit. Without them it adds prices that start as a copy of the latest. */
  prices?: OwnPrices;
  firstDay: string;
}

function PricesForm({ tariff, prices, firstDay, close }: PricesDialogProps & { close: () => void }): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const common = useTranslations('common');
  const model = prices ?? tariff?.prices.at(-1);
  const { values, bind, setValues } = useFields({
    name: tariff?.name ?? '',
    from: prices?.from ?? (tariff ? '' : firstDay),
    charges: (model?.charges ?? [{ name: t('electricity'), per: 'kWh', price: '' }]).map((charge): Typed => ({
      ntPrice: '',
      ...charge,
    })),
    excise: model?.excise ?? true,
    vatPercent: model ? (model.vatPercent ?? '') : ELECTRICITY_VAT,
  });
  const { charges } = values;
  const setCharges = (next: Typed[]): void => setValues({ ...values, charges: next });
  const save = useAction(saveOwnPricesAction, { success: common('saved'), refresh: true, onSuccess: close });
  const submit = (): void =>
    save.run({
      ...{ ...values, id: tariff?.id, replaces: prices?.from, vatPercent: values.vatPercent || undefined },
      charges: charges.map(({ ntPrice, ...charge }) => ({
        ...charge,
        ...(charge.per === 'kWh' && ntPrice && { ntPrice }),
      })),
    });
  return (
    <Form action={save} onSubmit={submit} className="grid gap-4 sm:grid-cols-2">
      <TextField label={t('name')} {...bind('name')} />
      <DateField label={t('from')} {...bind('from')} />
      {charges.map((charge, index) => (
        <ChargeFields
          key={index}
          charge={charge}
          path={`charges.${index}`}
          onChange={(changed) => setCharges(charges.with(index, changed))}
          onRemove={charges.length > 1 ? () => setCharges(charges.toSpliced(index, 1)) : undefined}
        />
      ))}
      <div className="col-span-full flex flex-wrap items-center gap-x-4 gap-y-2">
        <Button
          size="sm"
          icon={<Plus />}
          disabled={charges.length >= MOST_OWN_CHARGES}
          onClick={() => setCharges([...charges, { name: '', per: 'month', price: '', ntPrice: '' }])}
        >
          {t('addCharge')}
        </Button>
        <p className="text-muted text-xs">{t('pricesHint')}</p>
      </div>
      <DecimalField optional label={t('vat')} hint={t('vatHint')} unit="%" {...bind('vatPercent')} />
      <Checkbox className="sm:mt-8" label={t('excise')} hint={t('exciseHint')} {...bind('excise')} />
      <SaveActions close={close} />
    </Form>
  );
}

export function PricesDialog(props: PricesDialogProps): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const [open, setOpen] = useState(false);
  const { trigger, tariff, prices } = props;
  return (
    <Dialog
      shape="wide"
      title={t(prices ? 'editPrices' : tariff ? 'newPrices' : 'newTariff')}
      description={t('pricesText')}
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <PricesForm {...props} close={() => setOpen(false)} />
    </Dialog>
  );
}
