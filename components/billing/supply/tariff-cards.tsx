'use client';

import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { removeOwnPricesAction } from '@/app/operator/runs/supply/actions';
import { Button, IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { OwnPrices, OwnTariff } from '@/lib/billing/services';
import { PricesDialog } from './prices-dialog';

function Prices({ tariff, prices }: { tariff: OwnTariff; prices: OwnPrices }): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const common = useTranslations('common');
  const f = useFormats();
  const remove = useAction(removeOwnPricesAction, { refresh: true });
  const { from, charges, excise, vatPercent } = prices;
  const named = { name: tariff.name, day: f.day(from) };
  const terms = [
    vatPercent ? t('withVat', { percent: f.number(vatPercent) }) : t('usualVat'),
    t(excise ? 'withExcise' : 'noExcise'),
  ];
  return (
    <li className="flex items-start gap-x-4 py-3 text-sm">
      <div className="grid min-w-0 flex-1 gap-x-6 gap-y-1 sm:grid-cols-[8rem_1fr]">
        <p className="text-muted">{t('since', { day: named.day })}</p>
        <div>
          {charges.map(({ name, per, price, ntPrice }, index) => (
            <p key={index}>
              {name}:{' '}
              <span className="font-medium tabular-nums">
                {t(ntPrice ? 'priced.bands' : `priced.${per}`, {
                  price: f.printed(price),
                  nt: f.printed(ntPrice ?? '0'),
                })}
              </span>
            </p>
          ))}
          <p className="text-muted mt-1 text-xs">{terms.join(' · ')}</p>
        </div>
      </div>
      <div className="-my-1.5 flex">
        <PricesDialog
          {...{ tariff, prices, firstDay: from }}
          trigger={<IconButton label={t('editOf', named)} icon={<Pencil />} />}
        />
        <ConfirmDialog
          danger
          trigger={<IconButton label={t('removeOf', named)} icon={<Trash2 />} />}
          title={t('removeOf', named)}
          description={t('corrects')}
          confirmLabel={common('remove')}
          action={remove}
          input={{ id: tariff.id, from }}
        />
      </div>
    </li>
  );
}

export function TariffCards({ tariffs, firstDay }: { tariffs: OwnTariff[]; firstDay: string }): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const add = (label: string, tariff?: OwnTariff): ReactNode => (
    <PricesDialog
      {...{ tariff, firstDay }}
      trigger={
        <Button size="sm" variant={tariff ? 'ghost' : 'secondary'} icon={<Plus />}>
          {label}
        </Button>
      }
    />
  );
  return (
    <Card title={t('tariffs')} description={t('tariffsText')} actions={add(t('newTariff'))}>
      {tariffs.map((tariff) => (
        <section key={tariff.id} className="border-t pt-3">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <h3 className="min-w-0 font-semibold">{tariff.name}</h3>
            {add(t('newPrices'), tariff)}
          </div>
          <ul className="divide-y">
            {tariff.prices.toReversed().map((prices) => (
              <Prices key={prices.from} {...{ tariff, prices }} />
            ))}
          </ul>
        </section>
      ))}
    </Card>
  );
}
