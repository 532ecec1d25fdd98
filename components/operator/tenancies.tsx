import { KeyRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { useFormats } from '@/components/ui/use-formats';
import { addDays, type Day } from '@/lib/core/calendar';
import type { ClaimView } from '@/lib/server/operator/decide-claim';
import type { PointView } from '@/lib/server/operator/points';

function useDays(): (from: Day | null | undefined, to: Day | null) => string {
  const t = useTranslations('points.meters.tenancy');
  const f = useFormats();
  return (from, to) => {
    if (from && to) return `${f.day(from)} – ${f.day(to)}`;
    return from ? t('since', { day: f.day(from) }) : to ? t('until', { day: f.day(to) }) : '';
  };
}

/** Whose the point has been, latest first. Each tenancy has a page of its own. */
export function Tenancies({ point: { id, tenancies } }: { point: PointView }): ReactNode {
  const t = useTranslations('points.meters.tenancy');
  const days = useDays();
  const last = tenancies.at(-1);
  const handOver = last && (
    <LinkButton size="sm" icon={<KeyRound />} href={`/operator/points/${last.id}/handover`}>
      {t(last.endedOn ? 'moveIn' : 'handOver')}
    </LinkButton>
  );
  const line = (key: string, name: ReactNode, when: string): ReactNode => (
    <li key={key} className="flex flex-wrap justify-between gap-x-6 py-2.5 first:pt-0 last:pb-0">
      {name}
      <span className="text-muted">{when}</span>
    </li>
  );
  const lines = tenancies.flatMap(({ customer, from, endedOn, id: own }, index) => {
    const [free, next] = [endedOn && addDays(endedOn, 1), tenancies[index + 1]?.from];
    const name =
      own === id ? (
        <span className="font-medium">{customer.name}</span>
      ) : (
        <Link href={`/operator/points/${own}`} className="link">
          {customer.name}
        </Link>
      );
    const vacancy =
      free &&
      free !== next &&
      line(free, <span className="text-muted">{t('vacant')}</span>, days(free, next ? addDays(next, -1) : null));
    return [line(own, name, days(from, endedOn)), vacancy];
  });
  return (
    <Card title={t('title')} description={t('text')} actions={handOver}>
      <ul className="divide-y text-sm">{lines.reverse()}</ul>
    </Card>
  );
}

/** Which of a point's tenants a claimant is. */
export function TenancyChoice({
  tenancies,
  chosen,
}: Pick<ClaimView, 'tenancies'> & { chosen: string | undefined }): ReactNode {
  const t = useTranslations('points.meters.tenancy');
  const days = useDays();
  return (
    <Alert tone="warning" title={t('several')}>
      <p>{t('severalText')}</p>
      <div className="mt-2 mb-1 flex flex-wrap gap-2">
        {tenancies.map(({ id, customer, since, endedOn }) => (
          <LinkButton
            key={id}
            size="sm"
            href={`?tenancy=${id}`}
            variant={id === chosen ? 'primary' : 'secondary'}
            aria-current={id === chosen ? 'true' : undefined}
          >
            {customer} · {days(since, endedOn)}
          </LinkButton>
        ))}
      </div>
    </Alert>
  );
}
