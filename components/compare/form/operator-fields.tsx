import { PencilLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { useState, type ReactNode } from 'react';
import { decisionHref } from '@/components/decisions/decision-href';
import { NotListed } from '@/components/own-prices/not-listed';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/inputs';
import { useFormats } from '@/components/ui/use-formats';
import { yearOf } from '@/lib/core/calendar';
import type { Offer } from '@/lib/server/compare/offer';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import { formAfter, type ShortForm } from '@/lib/tariff/short-form/form';
import { levelOf, underOffer, underOwn, type FormProps } from '../state/inputs';
import { OWN_OPERATOR, useOwnOffer } from '../state/use-offers';

const OwnPricesDialog = dynamic(
  () => import('@/components/own-prices/own-prices-dialog').then((module) => module.OwnPricesDialog),
  { ssr: false },
);

const NOT_LISTED = 'not-listed';

/** Whose prices to compare under: a published operator's, or the user's own. */
export function OperatorFields({ inputs, update, offers }: Omit<FormProps, 'level'> & { offers: Offer[] }): ReactNode {
  const t = useTranslations('compare.point');
  const own = useTranslations('ownPrices.entry');
  const f = useFormats();
  const ownOffer = useOwnOffer();
  const [editing, setEditing] = useState<{ initial: ShortForm | OwnPrices; open: boolean }>();
  const offer = offers.find(({ number }) => number === inputs.decision);
  const isOwn = offer?.operatorId === OWN_OPERATOR;
  const choose = (chosen: Offer | undefined): void => update(underOffer(inputs, chosen));
  const siblings = offers.filter(({ operatorId }) => operatorId === offer?.operatorId);
  const operators = offers.filter(
    (candidate) => offers.find(({ operatorId }) => operatorId === candidate.operatorId) === candidate,
  );
  const start = (from?: Offer): void => {
    const point = { voltage: levelOf(from, inputs)?.voltage ?? inputs.point.voltage, code: from ? inputs.rate : '' };
    setEditing({ initial: formAfter(new Date().getFullYear(), from, point), open: true });
  };
  const close = (): void => {
    setEditing(editing && { ...editing, open: false });
    if (inputs.prefill) update({ prefill: undefined });
  };
  const initial = inputs.prefill ?? editing?.initial;
  const days = offer && { from: f.day(offer.validFrom), to: f.day(offer.validTo) };
  const validity = offer && days && !isOwn && (
    <>
      <a href={decisionHref(offer.number)} target="_blank" className="link">
        {offer.number}
      </a>
      , {days.from} – {days.to}
    </>
  );
  return (
    <>
      <SelectField
        name="decision"
        label={t('operator')}
        placeholder={t('chooseOperator')}
        error={inputs.decision && !offer ? t('withdrawn', { number: inputs.decision }) : undefined}
        hint={offer ? siblings.length === 1 && validity : t('operatorHint')}
        options={[
          ...operators.map(({ operatorId, operator }) => ({ value: operatorId, label: operator })),
          { value: NOT_LISTED, label: `${own('notListed')}…` },
        ]}
        value={offer?.operatorId ?? ''}
        onChange={(id) => (id === NOT_LISTED ? start() : choose(operators.find(({ operatorId }) => operatorId === id)))}
      />
      {siblings.length > 1 && (
        <SelectField
          label={t('decision')}
          hint={validity}
          options={siblings.map(({ number, validFrom }) => ({
            value: number,
            label: `${yearOf(validFrom)} · ${number}`,
          }))}
          value={inputs.decision}
          onChange={(chosen) => choose(siblings.find(({ number }) => number === chosen))}
        />
      )}
      {!offer && <NotListed onClick={() => start()} />}
      {offer && days && (
        <div className="-mt-1.5 space-y-2">
          {isOwn && (
            <p className="text-muted text-xs leading-5">
              <Badge tone="accent">{own('badge')}</Badge> {own('valid', days)}
            </p>
          )}
          <Button
            size="sm"
            icon={<PencilLine />}
            onClick={() => (isOwn && inputs.own ? setEditing({ initial: inputs.own, open: true }) : start(offer))}
          >
            {own(isOwn ? 'edit' : 'newer')}
          </Button>
        </div>
      )}
      {initial && (
        <OwnPricesDialog
          initial={initial}
          open={Boolean(inputs.prefill ?? editing?.open)}
          onOpenChange={close}
          onDone={(prices) => {
            close();
            update(underOwn(inputs, prices, ownOffer(prices)));
          }}
        />
      )}
    </>
  );
}
