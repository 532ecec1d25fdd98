import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Progress } from '@/components/ui/progress';
import { Stat, StatGroup } from '@/components/ui/stat';
import { useFormats } from '@/components/ui/use-formats';
import { ALERT_KINDS } from '@/lib/analytics/alerts';
import { monthlyCosts } from '@/lib/analytics/monthly-costs';
import { cents, dec, sum } from '@/lib/core/decimal';
import type { Worded } from '@/lib/i18n/message';
import type { PortfolioPoint } from '@/lib/server/account/load-portfolio';
import { AlertList } from './alert-list';
import { PortfolioChart } from './portfolio-chart';

interface Points {
  points: Worded<PortfolioPoint>[];
}

const SHOWN = { alerts: 5, savings: 5, months: 24 };

/** Asks for the page again until every point is priced. Each answer prices some more. */
export function PricingProgress({ points }: Points): ReactNode {
  const t = useTranslations('account.portfolio');
  const done = points.filter(({ pending }) => !pending).length;
  if (done === points.length) return null;
  return (
    <>
      <Progress label={t('working', { done, count: points.length })} value={done} max={points.length} />
      <KeepFresh pauseMs={100} />
    </>
  );
}

export function Totals({ points }: Points): ReactNode {
  const t = useTranslations('account');
  const ofPoint = useTranslations('points');
  const f = useFormats();
  const figures = points.flatMap((point) => point.figures ?? []);
  const savings = points.flatMap(({ saving }) => saving?.yearly ?? []);
  const alerted = points.filter(({ alerts }) => alerts.length > 0);
  const whatIfs = figures.filter(({ whatIf }) => whatIf).length;
  const known = (text: string): string => (figures.length > 0 ? text : '–');
  return (
    <Card>
      <StatGroup>
        <Stat
          label={t('portfolio.cost')}
          value={known(f.euros(cents(sum(figures.map(({ total }) => total)))))}
          hint={ofPoint('cost.hint')}
        />
        <Stat
          label={t('portfolio.saving')}
          tone={savings.length > 0 ? 'success' : 'neutral'}
          value={known(f.euros(cents(sum(savings)), 0))}
          hint={figures.length > 0 && t('portfolio.savingHint', { count: savings.length })}
        />
        <Stat
          label={ofPoint('analysis.consumption')}
          value={known(
            `${f.number(
              sum(figures.map(({ kwh }) => kwh))
                .div(1000)
                .toFixed(),
              1,
            )}\u00a0MWh`,
          )}
          hint={t('portfolio.measured', { count: figures.length })}
        />
        <Stat
          label={t('portfolio.alerts')}
          tone={alerted.length > 0 ? 'warning' : 'neutral'}
          value={f.number(alerted.flatMap(({ alerts }) => alerts).length)}
          hint={t('portfolio.alertsHint', { count: alerted.length })}
        />
      </StatGroup>
      {whatIfs > 0 && (
        <p className="text-muted mt-4 border-t pt-3 text-xs leading-5">
          {t('portfolio.whatIfText', { count: whatIfs })}
        </p>
      )}
    </Card>
  );
}

export function Alerts({ points }: Points): ReactNode {
  const t = useTranslations('points.alert');
  // Within a kind, the dearest points come first.
  const alerts = points
    .toSorted((a, b) => Number(b.figures?.total ?? 0) - Number(a.figures?.total ?? 0))
    .flatMap(({ id, name, alerts }) => alerts.map((alert) => ({ ...alert, pointId: id, pointName: name })))
    .sort((a, b) => ALERT_KINDS.indexOf(a.kind) - ALERT_KINDS.indexOf(b.kind));
  if (alerts.length === 0) return points.every(({ pending }) => !pending) && <Alert tone="success">{t('none')}</Alert>;
  const leading = new Set(ALERT_KINDS.flatMap((kind) => alerts.find((alert) => alert.kind === kind) ?? []));
  for (const alert of alerts) if (leading.size < SHOWN.alerts) leading.add(alert);
  const rest = alerts.filter((alert) => !leading.has(alert));
  return (
    <Card title={t('title')}>
      <AlertList alerts={alerts.filter((alert) => leading.has(alert))} />
      {rest.length > 0 && (
        <Disclosure title={t('more', { count: rest.length })} className="mt-3 -mb-3 border-t pt-1">
          <AlertList alerts={rest} />
        </Disclosure>
      )}
    </Card>
  );
}

export function Savings({ points }: Points): ReactNode {
  const t = useTranslations('account.portfolio');
  const f = useFormats();
  const savers = points
    .flatMap(({ id, name, saving }) => (saving ? { id, name, ...saving } : []))
    .sort((a, b) => dec(b.yearly).cmp(a.yearly));
  if (savers.length === 0) return null;
  const all = savers.length > SHOWN.savings && (
    <LinkButton size="sm" href="/account/points?sort=saving">
      {t('allPoints')}
    </LinkButton>
  );
  return (
    <Card flush title={t('savings')} description={t('savingsText')} actions={all}>
      <ul>
        {savers.slice(0, SHOWN.savings).map(({ id, name, yearly, setUp, partial }) => (
          <li key={id} className="border-t">
            <Link
              prefetch={false}
              href={`/account/points/${id}/advice`}
              className="hover:bg-canvas flex items-center gap-3 px-(--edge) py-3 text-sm -outline-offset-2"
            >
              <span className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-6 gap-y-1">
                <span className="min-w-0 flex-1 basis-60">
                  <span className="block font-medium">{name}</span>
                  <span className="text-muted block first-letter:uppercase">{setUp}</span>
                </span>
                <span className="sm:text-right">
                  <span className="text-success block font-semibold tabular-nums">
                    {t('aYear', { amount: f.euros(yearly, 0) })}
                  </span>
                  {partial && <span className="text-muted block text-xs">{t('measuredOnly')}</span>}
                </span>
              </span>
              <ChevronRight className="text-muted size-4 shrink-0" />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function CostByMonth({ points }: Points): ReactNode {
  const months = monthlyCosts(points.flatMap(({ figures }) => figures?.costs ?? [])).slice(-SHOWN.months);
  return (
    months.length > 1 && (
      <Card>
        <PortfolioChart months={months} />
      </Card>
    )
  );
}
