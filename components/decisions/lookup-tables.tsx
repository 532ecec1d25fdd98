import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { Table, type Column } from '@/components/ui/table';
import type { Decision } from '@/lib/tariff/decision';
import type { Words } from '@/lib/tariff/entry';

interface LookupProps<Row> {
  title: string;
  clause: string;
  rows: Row[];
  columns: Column<Row>[];
}

function Lookup<Row>({ title, clause, rows, columns }: LookupProps<Row>): ReactNode {
  return (
    <Disclosure title={title} aside={<span className="text-muted text-xs leading-5 font-normal">{clause}</span>}>
      <Table caption={title} rows={rows} columns={columns} />
    </Disclosure>
  );
}

/** The power-factor and transformer tables, where the decision has them. */
export function LookupTables({ decision, words: { t, f } }: { decision: Decision; words: Words }): ReactNode {
  const table = decision.powerFactorTable;
  const { noLoad, capacitors } = decision.regimes.transformer ?? {};
  if (!table && !noLoad) return null;
  const sizes = [...new Set(noLoad?.columns.flatMap(({ rows }) => rows.map(({ kva }) => kva)))].sort(
    (a, b) => Number(a) - Number(b),
  );
  return (
    <Card title={t('tables.title')}>
      <div className="divide-y">
        {table && (
          <Lookup
            title={t('tables.powerFactor')}
            clause={t('clause', { clause: table.clause })}
            rows={table.rows}
            columns={[
              {
                header: 'tg φ',
                cell: ({ upToTg }, index) =>
                  upToTg ? `≤ ${f.printed(upToTg)}` : `> ${f.printed(table.rows[index - 1]?.upToTg ?? '0')}`,
              },
              { header: 'cos φ', numeric: true, cell: ({ cos, upToTg }) => (upToTg ? '' : '< ') + f.printed(cos) },
              { header: t(`tables.${table.unit}`), numeric: true, cell: ({ surcharge }) => f.printed(surcharge) },
            ]}
          />
        )}
        {noLoad && (
          <Lookup
            title={t('tables.noLoad', { kva: f.number(noLoad.exemptUpToKva) })}
            clause={t('clause', { clause: noLoad.clause })}
            rows={sizes}
            columns={[
              { header: 'kVA', cell: (kva) => f.number(kva) },
              ...noLoad.columns.map(({ core, primaryKv, rows }) => ({
                header: `${t(`core.${core}`)}: ${primaryKv.map((kv) => f.number(kv)).join(', ')} kV`,
                numeric: true,
                cell: (size: string) => {
                  const row = rows.find(({ kva }) => kva === size);
                  return row ? f.number(row.kvarh) : '–';
                },
              })),
            ]}
          />
        )}
        {capacitors && (
          <Lookup
            title={t('tables.capacitors', { kv: f.number(capacitors.upToPrimaryKv) })}
            clause={t('clause', { clause: capacitors.clause })}
            rows={capacitors.rows}
            columns={[
              { header: t('tables.core'), cell: ({ core }) => t(`core.${core}`) },
              {
                header: 'kVA',
                numeric: true,
                cell: ({ fromKva, toKva }) => [...new Set([fromKva, toKva])].map((kva) => f.number(kva)).join('–'),
              },
              { header: t('tables.minAmps'), numeric: true, cell: ({ minAmps }) => f.number(minAmps) },
            ]}
          />
        )}
      </div>
    </Card>
  );
}
