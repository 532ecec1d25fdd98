import { PencilLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { checkPin } from '@/app/compare/actions';
import { OwnPricesDialog } from '@/components/own-prices/own-prices-dialog';
import { usePricesName } from '@/components/pricing/use-prices-name';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form, FormActions, SubmitButton } from '@/components/ui/form';
import { DecimalField, SelectField } from '@/components/ui/inputs';
import { useAction } from '@/components/ui/use-action';
import type { Pin } from '@/lib/compare/view-schema';
import { yearOf } from '@/lib/core/calendar';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Level, Offer } from '@/lib/server/compare/offer';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import { formAfter } from '@/lib/tariff/short-form/form';
import { RkFields } from '../../form/rk-fields';
import { BreakerField } from '../../form/shared-fields';
import { NO_RK, type RkInput } from '../../state/inputs';
import { rkUnit } from '../../state/to-request';
import { useOwnOffer } from '../../state/use-offers';

interface PinDialogProps {
  request: PricingRequest;
  /** The set-up in the form, which the fields start from. */
  start: Pin;
  offer: Offer;
  offers: Offer[];
  onPin: (pin: Pin) => void;
  onClose: () => void;
}

const ENTERED = 'entered';

interface Typed {
  /** Empty for the prices in the form. */
  decision: string;
  /** The prices entered for this pin alone. */
  own?: OwnPrices;
  rate: string;
  breaker: string;
  mrkKw: string;
  rk: RkInput;
}

/** What was typed holds for the whole period, so the changes and monthly RKs of the form are left behind. */
function pinFrom({ key, decision, point, followDecisions }: Pin, typed: Typed, level: Level): Pin {
  const { rk } = typed;
  const breaker = typed.breaker.trim() || undefined;
  const type = level.rkTerms ? rk.type : undefined;
  return {
    key,
    decision: (typed.decision === ENTERED ? typed.own : typed.decision) || decision,
    followDecisions: typed.decision ? undefined : followDecisions,
    rate: typed.rate,
    point: {
      ...point,
      breaker,
      unknownBreaker: breaker ? undefined : point.unknownBreaker,
      mrkKw: typed.mrkKw || undefined,
      rk: rk.value ? { [rkUnit(rk, level)]: rk.value, type } : undefined,
    },
  };
}

export default function PinDialog({ request, start, offer, offers, onPin, onClose }: PinDialogProps): ReactNode {
  const t = useTranslations('compare');
  const common = useTranslations('common');
  const { voltage, breaker = '', mrkKw = '', rk } = start.point;
  const [values, setValues] = useState<Typed>({
    decision: '',
    rate: start.rate,
    breaker,
    mrkKw,
    rk: { value: rk?.kw ?? rk?.amps ?? '', unit: rk?.amps ? 'amps' : 'kw', type: rk?.type ?? NO_RK.type },
  });
  const set = (patch: Partial<Typed>): void => setValues({ ...values, ...patch });
  const [entering, setEntering] = useState(false);
  const [thisYear] = useState(() => new Date().getFullYear());
  const ownOffer = useOwnOffer();
  const pricesName = usePricesName();
  const check = useAction(checkPin, {
    onSuccess: (pin) => {
      onPin(pin);
      onClose();
    },
  });

  const levelIn = ({ levels }: Offer): Level | undefined => levels.find((level) => level.voltage === voltage);
  const published = offers
    .filter((other) => other.number !== offer.number && levelIn(other))
    .toSorted((a, b) => Number(b.operatorId === offer.operatorId) - Number(a.operatorId === offer.operatorId));
  const entered = values.own && { ...ownOffer(values.own), number: ENTERED };
  const chosen = [entered, ...published].find((other) => other?.number === values.decision) ?? offer;
  // Entered prices may lack the voltage level; the server then says so.
  const level = levelIn(chosen) ?? levelIn(offer);
  if (!level) return null;
  const rate = (level.rates.find(({ code }) => code === values.rate) ?? level.rates[0])?.code ?? '';
  const low = voltage === 'NN';
  return (
    <Dialog open onOpenChange={onClose} title={t('table.pin.open')} description={t('table.pin.text')}>
      <Form action={check} onSubmit={() => check.run({ request, pin: pinFrom(start, { ...values, rate }, level) })}>
        {low && (
          <BreakerField
            name="pin.point.breaker"
            label={t('point.breaker')}
            value={values.breaker}
            onChange={(text) => set({ breaker: text })}
          />
        )}
        {(!low || mrkKw) && (
          <DecimalField
            name="pin.point.mrkKw"
            label={t('point.mrk')}
            unit="kW"
            value={values.mrkKw}
            onChange={(text) => set({ mrkKw: text })}
          />
        )}
        <RkFields
          name="pin.point.rk"
          hint={low ? t('point.lowRkHint') : undefined}
          level={level}
          value={values.rk}
          onChange={(next) => set({ rk: next })}
        />
        <SelectField
          name="pin.decision"
          label={t('table.pin.prices')}
          placeholder={t('table.pin.samePrices')}
          options={[
            ...(values.own ? [{ value: ENTERED, label: pricesName(values.own) }] : []),
            ...published.map(({ number, operator, validFrom }) => ({
              value: number,
              label: `${yearOf(validFrom)} · ${operator} · ${number}`,
            })),
          ]}
          value={values.decision}
          onChange={(decision) => set({ decision })}
        />
        <Button size="sm" icon={<PencilLine />} aria-haspopup="dialog" onClick={() => setEntering(true)}>
          {t('table.pin.enter')}
        </Button>
        <SelectField
          name="pin.rate"
          label={t('rates.rate')}
          options={level.rates.map(({ code, name }) => ({ value: code, label: `${code} · ${name}` }))}
          value={rate}
          onChange={(code) => set({ rate: code })}
        />
        <FormActions>
          <Button onClick={onClose}>{common('cancel')}</Button>
          <SubmitButton>{t('table.pin.submit')}</SubmitButton>
        </FormActions>
      </Form>
      <OwnPricesDialog
        open={entering}
        onOpenChange={setEntering}
        initial={
          values.own ?? formAfter(Math.max(thisYear, yearOf(offer.validTo) + 1), offer, { voltage, code: start.rate })
        }
        onDone={(own) => {
          set({ own, decision: ENTERED });
          setEntering(false);
        }}
      />
    </Dialog>
  );
}
