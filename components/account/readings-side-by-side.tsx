import { Building2, Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { dec, round } from '@/lib/core/decimal';
import type { SideBySide } from '@/lib/server/account/compare-sides';

const SIDES = [
  ['operator', Building2, 'bg-accent-soft text-accent'],
  ['own', Lock, 'bg-sunken text-muted'],
] as const;

/** What the operator has measured at a linked point, beside what the customer has. */
export function ReadingsSideBySide({ rows }: { rows: SideBySide[] }): ReactNode {
  const t = useTranslations('account');
  const ofPoint = useTranslations('points');
  const f = useFormats();
  const kwh = (value: string | undefined): string => (value ? `${f.number(value, 0)}\u00a0kWh` : '–');
  const difference = (row: SideBySide): string | undefined =>
    row.own && row.operator && round(dec(row.own).minus(row.operator), 0).toFixed();
  const differing = rows.filter((row) => Number(difference(row) ?? 0) !== 0).length;
  return (
    <Card flush>
      <div className="grid gap-x-8 gap-y-5 p-(--edge) sm:grid-cols-2">
        {SIDES.map(([side, Icon, look]) => {
          const last = rows.find((row) => row[side]);
          return (
            <div key={side} className="flex gap-3 text-sm">
              <span className={`self-start rounded-lg p-2 ${look}`}>
                <Icon className="size-4" />
              </span>
              <div className="min-w-0">
                <h2 className="text-base font-semibold tracking-tight">{t(`source.${side}`)}</h2>
                <p>{last ? t('source.upTo', { day: f.day(last.to) }) : ofPoint('upload.none')}</p>
                <p className="text-muted mt-1">{t(`source.${side}Text`)}</p>
              </div>
            </div>
          );
        })}
      </div>
      {rows.length > 0 && (
        <Disclosure className="border-t px-(--edge) py-1.5" title={t('source.periods', { count: differing })}>
          <div className="-mx-(--edge)">
            <Table
              caption={t('source.label')}
              rows={rows}
              columns={[
                { header: ofPoint('analysis.period'), cell: (row) => periodName(f, row) },
                { header: t('source.operator'), numeric: true, cell: (row) => kwh(row.operator) },
                { header: t('source.own'), numeric: true, cell: (row) => kwh(row.own) },
                { header: t('source.difference'), numeric: true, cell: (row) => kwh(difference(row)) },
              ]}
            />
          </div>
        </Disclosure>
      )}
    </Card>
  );
}
