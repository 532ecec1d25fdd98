import { RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { Spinner } from '@/components/ui/progress';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import type { Offer } from '@/lib/server/compare/offer';
import { levelOf, type FormProps } from '../state/inputs';
import { useOffers } from '../state/use-offers';
import { StepTitle } from '../step-title';
import { NtHoursFields } from './nt-hours-fields';
import { OperatorFields } from './operator-fields';
import { PointFields } from './point-fields';
import { PurposeFields } from './purpose-fields';

const SpecialFields = dynamic(() => import('./special-fields'), { loading: () => <Spinner /> });

/** A closed part of the form shows how many of its settings are in use, and holds nothing until it is first needed. */
function Part({ title, count, children }: { title: string; count: number; children: ReactNode }): ReactNode {
  const [opened, setOpened] = useState(false);
  return (
    <Disclosure
      className="py-1"
      title={title}
      aside={count > 0 && <Badge tone="accent">{count}</Badge>}
      onToggle={() => setOpened(true)}
    >
      {(opened || count > 0) && children}
    </Disclosure>
  );
}

interface PointCardProps extends Omit<FormProps, 'level'> {
  offers: Offer[];
  usage: Usage[];
  request: PricingRequest | undefined;
  hasProfile: boolean;
  /** Absent while there is nothing to clear. */
  onClear: (() => void) | undefined;
}

export function PointCard(props: PointCardProps): ReactNode {
  const { inputs, update, usage, request, hasProfile, onClear } = props;
  const offers = useOffers(props.offers, inputs.own);
  const t = useTranslations('compare');
  const offer = offers.find(({ number }) => number === inputs.decision);
  const level = levelOf(offer, inputs);
  const own = offers.filter(({ operatorId }) => operatorId === offer?.operatorId);
  const point = request?.point;
  const specials = [
    ...[
      point?.vulnerable,
      point?.transformer,
      point?.secondFeeder,
      point?.producer,
      point?.voltage === 'NN' && point.mrkKw,
    ],
    ...[
      level?.traction && inputs.traction,
      request?.billedRate,
      request?.followDecisions,
      request?.levies,
      ...inputs.episodes,
      ...inputs.changes,
    ],
  ];
  return (
    <Card
      className="relative lg:max-h-[calc(100dvh-2rem)] lg:overflow-y-auto"
      actions={
        onClear && <IconButton label={t('clear')} icon={<RotateCcw />} className="-my-1.5 -mr-2" onClick={onClear} />
      }
      title={<StepTitle step={1}>{t('point.title')}</StepTitle>}
    >
      <div className="space-y-4">
        <OperatorFields inputs={inputs} update={update} offers={offers} />
        {offer && level && <PointFields inputs={inputs} update={update} level={level} offer={offer} />}
      </div>
      {offer && level && (
        <div className="mt-5 -mb-3 divide-y border-t">
          {(level.uses.length > 0 || level.unmetered) && (
            <Part title={t('purpose.title')} count={(point?.uses?.length ?? 0) + (point?.unmetered ? 1 : 0)}>
              <PurposeFields inputs={inputs} update={update} level={level} />
            </Part>
          )}
          {level.ntLengths.length > 0 && (
            <Part title={t('nt.title')} count={hasProfile ? Object.keys(inputs.ntHours).length : 0}>
              {hasProfile ? (
                <NtHoursFields inputs={inputs} update={update} level={level} stated={offer.ntHours} />
              ) : (
                <p className="text-muted text-xs leading-5">{t('nt.needsProfile')}</p>
              )}
            </Part>
          )}
          <Part title={t('special.title')} count={specials.filter(Boolean).length}>
            <SpecialFields
              inputs={inputs}
              update={update}
              level={level}
              usage={usage}
              hasProfile={hasProfile}
              siblings={own.filter((other) => other !== offer)}
            />
          </Part>
        </div>
      )}
    </Card>
  );
}
