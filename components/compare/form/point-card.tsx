import { RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { decisionHref } from '@/components/decisions/decision-href';
import { Badge } from '@/components/ui/badge';
import { IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { SelectField } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import { yearOf } from '@/lib/core/calendar';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import type { Offer } from '@/lib/server/compare/offer';
import { levelOf, underOffer, type FormProps } from '../state/inputs';
import { useOffers } from '../state/use-offers';
import { StepTitle } from '../step-title';
import { NtHoursFields } from './nt-hours-fields';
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
  const f = useFormats();
  const offer = offers.find(({ number }) => number === inputs.decision);
  const level = levelOf(offer, inputs);
  const choose = (chosen: Offer | undefined): void => update(underOffer(inputs, chosen));
  const own = offers.filter(({ operatorId }) => operatorId === offer?.operatorId);
  const operators = offers
    .filter((candidate) => offers.find(({ operatorId }) => operatorId === candidate.operatorId) === candidate)
    .sort((a, b) => a.operator.localeCompare(b.operator, 'sk'));
  const validity = offer && (
    <>
      <a href={decisionHref(offer.number)} target="_blank" className="link">
        {offer.number}
      </a>
      , {f.day(offer.validFrom)} – {f.day(offer.validTo)}
    </>
  );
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
        <SelectField
          name="decision"
          label={t('point.operator')}
          placeholder={t('point.chooseOperator')}
          error={inputs.decision && !offer ? t('point.withdrawn', { number: inputs.decision }) : undefined}
          hint={offer ? own.length === 1 && validity : t('point.operatorHint')}
          options={operators.map(({ operatorId, operator }) => ({ value: operatorId, label: operator }))}
          value={offer?.operatorId ?? ''}
          onChange={(id) => choose(operators.find(({ operatorId }) => operatorId === id))}
        />
        {own.length > 1 && (
          <SelectField
            label={t('point.decision')}
            hint={validity}
            options={own.map(({ number, validFrom }) => ({ value: number, label: `${yearOf(validFrom)} · ${number}` }))}
            value={inputs.decision}
            onChange={(chosen) => choose(own.find(({ number }) => number === chosen))}
          />
        )}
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
