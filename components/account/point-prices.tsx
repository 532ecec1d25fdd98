'use client';

import { PencilLine, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { removePricesAction, savePricesAction } from '@/app/account/points/actions';
import { OwnPricesDialog } from '@/components/own-prices/own-prices-dialog';
import { Button, IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { nameOf } from '@/lib/i18n/own-name';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import type { ShortForm } from '@/lib/tariff/short-form/form';

interface PointPricesProps {
  id: string;
  prices: OwnPrices[];
  /** What new prices start from. */
  blank: ShortForm;
}

/** The customer's own prices of a point, which its costs, advice and invoice checks then go by. */
export function PointPrices({ id, prices, blank }: PointPricesProps): ReactNode {
  const t = useTranslations('ownPrices');
  const common = useTranslations('common');
  const f = useFormats();
  const [editing, setEditing] = useState<{ open: boolean; of?: OwnPrices }>({ open: false });
  const close = (): void => setEditing((current) => ({ ...current, open: false }));
  const saving = useAction(savePricesAction, { success: common('saved'), refresh: true, onSuccess: close });
  const removing = useAction(removePricesAction, { refresh: true });
  const open = (of?: OwnPrices): void => {
    saving.reset();
    setEditing({ open: true, of });
  };
  const add = (
    <Button size="sm" icon={<Plus />} onClick={() => open()}>
      {t('entry.newer')}
    </Button>
  );
  return (
    <Card title={t('title')} description={t('point.text')} actions={add}>
      {prices.length > 0 && (
        <ul className="divide-y border-t">
          {prices.map((set) => (
            <li key={nameOf(set)} className="flex items-center gap-1 py-2 text-sm last:pb-0">
              <div className="min-w-0 flex-1">
                <p className="font-medium tabular-nums">
                  {f.day(set.validFrom)} – {f.day(set.validTo)}
                </p>
                <p className="text-muted text-xs leading-5 wrap-anywhere">
                  {[set.operator?.name, f.list(set.rates.map(({ code }) => code))].filter(Boolean).join(' · ')}
                </p>
              </div>
              <IconButton label={t('entry.edit')} icon={<PencilLine />} onClick={() => open(set)} />
              <ConfirmDialog
                danger
                trigger={<IconButton label={t('point.remove')} icon={<Trash2 />} />}
                title={t('point.remove')}
                description={t('point.removeText')}
                confirmLabel={t('point.remove')}
                action={removing}
                input={{ id, name: nameOf(set) }}
              />
            </li>
          ))}
        </ul>
      )}
      <OwnPricesDialog
        initial={editing.of ?? blank}
        open={editing.open}
        onOpenChange={close}
        saving={saving}
        onDone={(next) => saving.run({ id, prices: next, replaces: editing.of && nameOf(editing.of) })}
      />
    </Card>
  );
}
