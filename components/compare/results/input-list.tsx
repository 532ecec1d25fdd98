import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { usePricesName } from '@/components/pricing/use-prices-name';
import { DescriptionList } from '@/components/ui/description-list';
import { useFormats } from '@/components/ui/use-formats';
import type { DayRange } from '@/lib/core/calendar';
import type { PricingRequest } from '@/lib/pricing/request';
import { usageFacts } from '../usage-facts';

/** What was compared, where there is no form to show it: on paper, and for a pinned set-up. */
export function InputList({ request, days: { from, to } }: { request: PricingRequest; days: DayRange }): ReactNode {
  const t = useTranslations('compare');
  const f = useFormats();
  const pricesName = usePricesName();
  const { point, usage } = request;
  const rk = point.rk?.kw ?? point.rk?.amps;
  const kwh = usageFacts(usage)?.kwh;
  const special = [
    ...(point.uses ?? []).map((use) => t(`purpose.${use}`)),
    point.unmetered && t('purpose.unmetered'),
    ...(['vulnerable', 'transformer', 'secondFeeder', 'producer'] as const).map(
      (key) => point[key] && t(`special.${key}`),
    ),
    request.traction && t('special.traction'),
    request.changes && t('special.changes'),
    ...usage.flatMap(({ rk, regime, waivers = [], compensationOutage, bothFeedersDays }) =>
      [
        rk && ('rk' as const),
        regime,
        ...waivers,
        compensationOutage && ('outage' as const),
        bothFeedersDays ? ('both-feeders' as const) : undefined,
      ].map((kind) => kind && t(`episode.kinds.${kind}`)),
    ),
  ];
  return (
    <DescriptionList
      items={[
        { label: t('point.decision'), value: pricesName(request.decision) },
        { label: t('read.period'), value: `${f.day(from)} – ${f.day(to)}` },
        { label: t('read.energy'), value: kwh ? `${f.number(kwh, 0)} kWh` : undefined },
        { label: t('point.voltage'), value: point.voltage },
        { label: t('point.breaker'), value: point.breaker && `${point.breaker} A` },
        { label: t('point.mrk'), value: point.mrkKw && `${f.number(point.mrkKw)} kW` },
        { label: t('point.rk'), value: rk && `${f.number(rk)} ${point.rk?.amps ? 'A' : 'kW'}` },
        { label: t('point.rate'), value: request.rate },
        { label: t('special.title'), value: [...new Set(special.filter(Boolean))].join('; ') },
      ]}
    />
  );
}
