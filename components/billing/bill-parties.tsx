import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { FrozenBill } from '@/lib/billing/frozen';
import { imprintOf, partyBlocks } from '@/lib/billing/presentation';

export function BillParties({ document }: { document: FrozenBill }): ReactNode {
  const t = useTranslations();
  return (
    <Card>
      <div className="grid gap-6 text-sm leading-6 md:grid-cols-3">
        {partyBlocks(document).map(({ heading, name, address, details }) => (
          <div key={heading} className="min-w-0">
            <h2 className="text-muted mb-1">{t(heading)}</h2>
            <p className="font-semibold">{name}</p>
            <p>{address}</p>
            <dl className="mt-2 grid grid-cols-[auto_1fr] gap-x-3">
              {details.map(({ label, value }) => (
                <div key={label} className="contents">
                  <dt className="text-muted">{t(label)}</dt>
                  <dd className="min-w-0 tabular-nums">{value}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      {imprintOf(document, t).map((line) => (
        <p key={line} className="text-muted mt-3 text-xs break-words">
          {line}
        </p>
      ))}
    </Card>
  );
}
