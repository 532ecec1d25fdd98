'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { Fragment, useEffect, useMemo, useState, type ReactNode } from 'react';
import { estimateEffectsAction } from '@/app/operator/decisions/actions';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Problems } from '@/components/ui/form';
import { Pagination } from '@/components/ui/pagination';
import { Progress } from '@/components/ui/progress';
import { saveFile } from '@/components/ui/save-file';
import { Stat, StatGroup } from '@/components/ui/stat';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { unanswered } from '@/components/ui/use-action';
import { useFormats } from '@/components/ui/use-formats';
import { byCustomer, totalsOf, type Effect, type Totals } from './by-customer';
import { signed, toneOf } from './signed';

const CUSTOMERS_A_PAGE = 10;

function Figures({ totals }: { totals: Totals }): ReactNode {
  const f = useFormats();
  return (
    <>
      <Td numeric className="max-sm:hidden">
        {f.euros(totals.old)}
      </Td>
      <Td numeric className="max-sm:hidden">
        {f.euros(totals.new)}
      </Td>
      <Td numeric className={toneOf(totals.difference)}>
        {signed(totals.difference, f.euros(totals.difference))}
      </Td>
      <Td numeric className={toneOf(totals.difference)}>
        {totals.percent && `${signed(totals.percent, f.printed(totals.percent))} %`}
      </Td>
    </>
  );
}

function PointRow({ effect, alone }: { effect: Effect; alone: boolean }): ReactNode {
  const f = useFormats();
  const totals = totalsOf([effect]);
  return (
    <tr className="text-muted border-none! text-xs *:pt-0 *:pb-2">
      <Td>
        {effect.name} · {effect.rate}
        {'from' in effect && ` · ${f.day(effect.from)} – ${f.day(effect.to)}`}
      </Td>
      {totals && !alone ? <Figures totals={totals} /> : <Td colSpan={4}>{'problem' in effect && effect.problem}</Td>}
    </tr>
  );
}

/** The points come in batches, so that an operator with thousands of them sees progress. */
export function CustomerEffects(input: { id: string; revision: number; against: string }): ReactNode {
  const t = useTranslations('decisions.editor');
  const common = useTranslations('common');
  const f = useFormats();
  const [page, setPage] = useState(1);
  const { data, error, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    queryKey: ['effects', useLocale(), input],
    queryFn: ({ pageParam }) => estimateEffectsAction({ ...input, after: pageParam || undefined }),
    initialPageParam: '',
    getNextPageParam: (last) => (last.ok && last.data.more ? last.data.effects.at(-1)?.id : undefined),
    staleTime: Infinity,
  });
  useEffect(() => {
    if (hasNextPage && !isFetching && !error) void fetchNextPage();
  }, [hasNextPage, isFetching, error, fetchNextPage]);

  const last = data?.pages.at(-1);
  const problems = error ? [unanswered(error, common)] : last && !last.ok ? last.problems : [];
  const done = Boolean(last?.ok) && !hasNextPage;
  const effects = useMemo(() => data?.pages.flatMap((batch) => (batch.ok ? batch.data.effects : [])) ?? [], [data]);
  const [customers, totals] = useMemo(() => (done ? [byCustomer(effects), totalsOf(effects)] : [[]]), [done, effects]);
  const unpriced = effects.filter((effect) => 'problem' in effect).length;
  const figureHeads = [t('compare.old'), t('compare.new'), t('compare.euros'), t('compare.percent')];

  async function download(): Promise<void> {
    const { toXlsx } = await import('@/lib/export/spreadsheet');
    const rows = customers.flatMap(({ name, points }) =>
      points.map((effect) => {
        const own = totalsOf([effect]);
        const figures = own && [
          { euros: own.old },
          { euros: own.new },
          { euros: own.difference },
          own.percent ? { number: own.percent } : null,
        ];
        return [
          name,
          effect.name,
          effect.rate,
          ...('problem' in effect ? [effect.problem] : [effect.from, effect.to, ...(figures ?? [])]),
        ];
      }),
    );
    const head = [
      t('effects.customer'),
      t('effects.point'),
      t('trial.rate'),
      t('trial.from'),
      t('trial.to'),
      ...figureHeads,
    ];
    saveFile(`${t('effects.title')}.xlsx`, toXlsx([{ name: t('effects.title'), rows: [head, ...rows] }]));
  }

  return (
    <Card
      flush
      title={t('effects.title')}
      description={t('effects.intro')}
      actions={
        customers.length > 0 && (
          <Button size="sm" icon={<Download />} onClick={download}>
            Excel
          </Button>
        )
      }
    >
      <div className="px-(--edge) pb-5">
        <Problems problems={problems} />
        {!done && problems.length === 0 && (
          <Progress
            label={t('effects.pricing')}
            value={last?.ok ? effects.length : undefined}
            max={last?.ok ? last.data.total : 1}
          />
        )}
        {done && effects.length === 0 && <p className="text-muted text-sm">{t('effects.noPoints')}</p>}
        {totals && (
          <StatGroup>
            <Stat
              label={t('effects.change')}
              value={signed(totals.difference, f.euros(totals.difference))}
              hint={totals.percent && `${signed(totals.percent, f.printed(totals.percent))} %`}
            />
            <Stat label={t('compare.old')} value={f.euros(totals.old)} />
            <Stat label={t('compare.new')} value={f.euros(totals.new)} />
            <Stat
              label={t('effects.priced')}
              value={f.number(effects.length - unpriced)}
              hint={unpriced > 0 && t('effects.unpriced', { count: unpriced })}
            />
          </StatGroup>
        )}
      </div>
      {customers.length > 0 && (
        <TableFrame caption={t('effects.title')}>
          <thead>
            <tr>
              <Th className="sm:min-w-48">{t('effects.customer')}</Th>
              {figureHeads.map((head, index) => (
                <Th key={head} numeric className={index < 2 ? 'max-sm:hidden' : undefined}>
                  {head}
                </Th>
              ))}
            </tr>
          </thead>
          <tbody>
            {customers.slice((page - 1) * CUSTOMERS_A_PAGE, page * CUSTOMERS_A_PAGE).map((customer) => (
              <Fragment key={customer.id}>
                <tr className="font-medium">
                  <Th scope="row">{customer.name}</Th>
                  {customer.totals ? <Figures totals={customer.totals} /> : <Td colSpan={4} />}
                </tr>
                {customer.points.map((effect) => (
                  <PointRow key={effect.id} effect={effect} alone={customer.points.length === 1} />
                ))}
              </Fragment>
            ))}
          </tbody>
        </TableFrame>
      )}
      <Pagination page={page} pageCount={Math.ceil(customers.length / CUSTOMERS_A_PAGE)} onChange={setPage} />
    </Card>
  );
}
