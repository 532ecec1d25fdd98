'use client';

import { Pencil, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { removeServiceAction } from '@/app/operator/runs/supply/actions';
import { Badge } from '@/components/ui/badge';
import { Button, IconButton } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import type { PointService } from '@/lib/billing/services';
import { EARLIEST_DAY } from '@/lib/core/input';
import type { ServedPoint } from '@/lib/server/billing/supply/point-services';
import { ServiceDialog, type ServiceChoices } from './service-dialog';

function Entry({ point, service, tariffs }: { point: ServedPoint; service: PointService } & ServiceChoices): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const common = useTranslations('common');
  const f = useFormats();
  const remove = useAction(removeServiceAction, { refresh: true });
  const { from, imbalance, tariffId } = service;
  const since = from === EARLIEST_DAY ? t('always') : t('since', { day: f.day(from) });
  const title = t('removeEntry', { name: point.name, since });
  return (
    <li className="flex items-start gap-1">
      <p className="min-w-0">
        <span className="text-muted">{since}:</span>{' '}
        {[t(imbalance ? 'withImbalance' : 'noImbalance'), tariffs.find(({ id }) => id === tariffId)?.name]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <ConfirmDialog
        danger
        trigger={<IconButton label={title} icon={<X />} className="-my-1 size-7!" />}
        title={title}
        description={t('corrects')}
        confirmLabel={common('remove')}
        action={remove}
        input={{ pointId: point.id, from }}
      />
    </li>
  );
}

/** A page of points with their dated entries. Several can be changed at once. */
export function ServedPoints({ points, ...choices }: { points: ServedPoint[] } & ServiceChoices): ReactNode {
  const t = useTranslations('billing.invoice.supply');
  const [ticked, setTicked] = useState<string[]>([]);
  const ids = points.map(({ id }) => id);
  const chosen = ids.filter((id) => ticked.includes(id));
  return (
    <>
      <div className="flex min-h-12 flex-wrap items-center justify-between gap-2 px-(--edge) py-2">
        <Checkbox
          label={t('tickAll')}
          value={chosen.length === ids.length}
          onChange={(on) => setTicked(on ? ids : [])}
        />
        <ServiceDialog
          {...choices}
          count={chosen.length}
          pointIds={chosen}
          onSaved={() => setTicked([])}
          trigger={
            <Button size="sm" disabled={chosen.length === 0}>
              {t('changeTicked', { count: chosen.length })}
            </Button>
          }
        />
      </div>
      <ul>
        {points.map((point) => {
          const { id, name, customer, services } = point;
          return (
            <li key={id} className="flex items-start gap-1 border-t px-(--edge) py-3 text-sm">
              <Checkbox
                hideLabel
                label={name}
                value={chosen.includes(id)}
                onChange={(on) => setTicked(on ? [...chosen, id] : chosen.filter((other) => other !== id))}
              />
              <div className="grid min-w-0 flex-1 gap-x-6 gap-y-2 sm:grid-cols-[2fr_3fr]">
                <div className="min-w-0">
                  <Link href={`/operator/runs/points/${id}`} prefetch={false} className="link font-medium">
                    {name}
                  </Link>
                  <p className="text-muted text-xs">{customer.name}</p>
                </div>
                <ul className="space-y-1.5">
                  {services.map((service) => (
                    <Entry key={service.from} {...{ point, service, ...choices }} />
                  ))}
                  {services.length === 0 && (
                    <li>
                      <Badge tone="warning">{t('unanswered')}</Badge>
                    </li>
                  )}
                </ul>
              </div>
              <ServiceDialog
                {...choices}
                count={1}
                pointIds={[id]}
                current={services.at(-1)}
                trigger={<IconButton label={t('changeOf', { name })} icon={<Pencil />} className="-my-1.5" />}
              />
            </li>
          );
        })}
      </ul>
    </>
  );
}
