import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { AmountButton } from './amount-button';
import { contendersOf, eligibleOf, isOneYear, type Explain, type ShownOption, type ShownSummary } from './shown';

interface RankingProps {
  summary: ShownSummary;
  explain: Explain;
}

function RateName({ option, children }: { option: ShownOption; children?: ReactNode }): ReactNode {
  const t = useTranslations('compare.rates');
  return (
    <>
      <span className="flex flex-wrap items-center gap-x-2 gap-y-1 font-semibold">
        {option.label} {children} {option.current && <Badge>{t('current')}</Badge>}
      </span>
      <span className="text-muted mt-0.5 block text-xs font-normal">{option.name}</span>
    </>
  );
}

/** Against the current rate where there is one, else against the cheapest. */
function Difference({ option: { saving, aboveBest, current } }: { option: ShownOption }): ReactNode {
  const t = useTranslations('compare.rates');
  const f = useFormats();
  const amount = saving ?? aboveBest;
  if (current || !amount || Number(amount) === 0) return <span className="text-muted">–</span>;
  const size = f.euros(amount.replace('-', ''));
  return saving && Number(saving) > 0 ? (
    <span className="text-success font-medium">{t('less', { amount: size })}</span>
  ) : (
    <span className="text-muted">{t('more', { amount: size })}</span>
  );
}

export function Ranking({ summary, explain }: RankingProps): ReactNode {
  const t = useTranslations('compare.rates');
  const eligible = eligibleOf(summary);
  const rows = contendersOf(summary).filter((option) => option.eligibility === 'eligible');
  if (eligible.length === 0) return null;
  return (
    <Card flush id="rates" title={t('title')} description={`${t('scope')} ${t('hint')}`}>
      <TableFrame caption={t('title')}>
        <thead>
          <tr>
            <Th>{t('rate')}</Th>
            <Th numeric className="max-sm:pr-(--edge)">
              {t(isOneYear(summary) ? 'perYear' : 'perPeriod')}
            </Th>
            <Th numeric className="max-sm:hidden">
              {t(summary.current ? 'againstCurrent' : 'againstBest')}
            </Th>
          </tr>
        </thead>
        <tbody>
          {rows.map((option, index) => (
            <tr key={option.key} className={clsx('align-baseline', index === 0 && 'bg-accent-soft/40')}>
              <Th scope="row">
                <RateName option={option}>{index === 0 && <Badge tone="success">{t('cheapest')}</Badge>}</RateName>
              </Th>
              <Td numeric className="text-base font-semibold max-sm:pr-(--edge)">
                {option.total && (
                  <AmountButton amount={option.total} of={option.label} onClick={() => explain(option)} />
                )}
                <span className="mt-0.5 block text-xs font-normal sm:hidden">
                  <Difference option={option} />
                </span>
              </Td>
              <Td numeric className="max-sm:hidden">
                <Difference option={option} />
              </Td>
            </tr>
          ))}
        </tbody>
      </TableFrame>
    </Card>
  );
}

/** Conditional and ineligible rates, each with its reason. */
export function RatesApart({ summary, explain }: RankingProps): ReactNode {
  const t = useTranslations('compare.rates');
  const apart = summary.options.filter(({ eligibility }) => eligibility !== 'eligible');
  if (apart.length === 0) return null;
  return (
    <Card id="apart" title={t('apart')} description={t('apartText')}>
      <ul className="-mb-3 text-sm">
        {apart.map((option) => (
          <li key={option.key} className="break-inside-avoid border-t py-3">
            <div className="flex items-start justify-between gap-4">
              <div>
                <RateName option={option}>
                  <Badge tone={option.eligibility === 'conditional' ? 'warning' : 'neutral'}>
                    {t(option.lacksInput ? 'lacksInput' : option.eligibility)}
                  </Badge>
                </RateName>
              </div>
              <span className="text-muted">
                {option.total && (
                  <AmountButton amount={option.total} of={option.label} onClick={() => explain(option)} />
                )}
              </span>
            </div>
            <p className="mt-1.5 leading-6">{option.reasons.join(' ')}</p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
