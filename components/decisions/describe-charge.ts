import type { Charge, ChargeIn } from '@/lib/tariff/charge';
import { RK_TYPES, type LineKind, type RkType } from '@/lib/tariff/vocabulary';
import { entry, type Entry, type Price, type Words } from './entry';

type Per = 'month' | 'kwMonth' | 'ampMonth' | 'kW' | 'kWh' | 'MWh' | 'kVArh' | 'MVArh';

export function priceText({ t, f }: Words, price: string, per: Per): string {
  return `${f.printed(price)}\u00a0€/${per === 'month' || per === 'kwMonth' || per === 'ampMonth' ? t(`per.${per}`) : per}`;
}

function producerText({ t, tariff, f }: Words, charge: ChargeIn<'producer'>): (string | false)[] {
  const exemptions = charge.exemptions.map((exemption) =>
    exemption === 'small-hydro'
      ? t('charge.smallHydro', { kw: f.number(charge.smallHydroUpToKw) })
      : tariff(`exemption.${exemption}`),
  );
  return [
    t('charge.producerShare', { percent: f.number(charge.sharePercent) }),
    charge.largerOnly.length > 0 &&
      t('charge.largerOnly', { connections: f.list(charge.largerOnly.map((name) => t(`connection.${name}`))) }),
    exemptions.length > 0 && t('charge.exempt', { exemptions: f.list(exemptions) }),
  ];
}

export function describeCharge(words: Words, charge: Charge): Entry {
  const { t, tariff, f } = words;
  const per = (price: string, unit: Per): string => priceText(words, price, unit);
  const named = (kind: LineKind, rest: Partial<Entry>): Entry =>
    entry(charge, { title: tariff(`kind.${kind}`), ...rest });
  const overrun = ({ price, multiple }: { price: string; multiple?: string }): string =>
    (multiple ? `${f.number(multiple)} × ` : '') + per(price, 'kW');
  const byTerm = (prices: Record<RkType, string>, suffix = ''): Price[] =>
    RK_TYPES.map((type) => ({
      label: t('charge.term', { type: tariff(`rkType.${type}`) }) + suffix,
      price: per(prices[type], 'kwMonth'),
    }));
  const agreedKw = (price: string | undefined): Price[] =>
    price ? [{ label: t('charge.agreedKw'), price: per(price, 'kwMonth') }] : [];
  const above =
    'above' in charge &&
    charge.above &&
    t('charge.above', {
      of: charge.above.of.toUpperCase(),
      kw: f.number(charge.above.kw),
      clause: charge.above.clause,
    });

  switch (charge.mechanism) {
    case 'point-fee':
      return named('point', { price: per(charge.price, 'month') });
    case 'breaker-table': {
      const single = f.number(charge.singlePhaseUpToAmps);
      const top = f.number(charge.bands.at(-1)?.upToAmps ?? 0);
      return named('capacity', {
        prices: [
          ...charge.bands.map(({ upToAmps, price }, index) => ({
            label: t(index === 0 ? 'charge.firstBand' : 'charge.band', { amps: f.number(upToAmps), single }),
            price: per(price, 'month'),
          })),
          { label: t('charge.over', { breaker: `3×${top}` }), price: per(charge.perAmpThreePhase, 'ampMonth') },
          { label: t('charge.over', { breaker: `1×${single}` }), price: per(charge.perAmpSinglePhase, 'ampMonth') },
          ...agreedKw(charge.perKw),
        ],
        text: [charge.agreedKw === 'as-amps' ? t('charge.kwAsAmps') : !charge.perKw && t('charge.noKwPrice')],
      });
    }
    case 'per-ampere':
      return named('capacity', {
        prices: [
          { label: t(`charge.${charge.priceFor}`), price: per(charge.price, 'ampMonth') },
          ...agreedKw(charge.perKw),
        ],
        text: [charge.priceFor === 'three-phases' && t('charge.thirdForOnePhase')],
      });
    case 'rk-terms':
      return named('capacity', { prices: byTerm(charge.perKw) });
    case 'rk-flat':
      return named('capacity', {
        price: per(charge.perKw, 'kwMonth'),
        text: [charge.minRkPercent && t('rule.minRk', { percent: f.number(charge.minRkPercent) })],
      });
    case 'unmetered':
      if (!charge.perStep) return named('unmetered', { price: per(charge.perPoint, 'month') });
      return named('unmetered', {
        prices: [
          {
            label: t('charge.perStep', { watts: f.number(charge.perStep.watts) }),
            price: per(charge.perStep.price, 'month'),
          },
          { label: t('charge.occasional'), price: per(charge.perPoint, 'month') },
        ],
      });
    case 'energy':
    case 'losses':
      return named(charge.mechanism, { price: per(charge.price, charge.unit) });
    case 'two-band-energy':
      return named('energy', {
        prices: [
          { label: t('charge.vt'), price: per(charge.vt, charge.unit) },
          { label: t('charge.nt', { hours: charge.ntHoursPerDay }), price: per(charge.nt, charge.unit) },
        ],
      });
    case 'overrun-per-kw':
      return entry(charge, {
        title: t('charge.overrun'),
        prices: [
          ...(charge.rk ? [{ label: tariff('kind.rk-overrun'), price: overrun(charge.rk) }] : []),
          { label: tariff('kind.mrk-overrun'), price: overrun(charge.mrk) },
        ],
        text: [!charge.rk && t('charge.freeRkOverrun'), charge.wholeMrkKw && t('charge.wholeMrkKw')],
      });
    case 'overrun-per-ampere':
      return entry(charge, {
        title: t('charge.overrun'),
        text: [t('charge.overrunPerAmp', { rk: f.number(charge.rkMultiple), mrk: f.number(charge.mrkMultiple) })],
      });
    case 'overrun-flat':
      return entry(charge, {
        title: t('charge.overrun'),
        text: [t('charge.overrunFlat', { multiple: f.number(charge.multiple) })],
      });
    case 'uncontracted-export':
      return entry(charge, { title: t('charge.export'), price: overrun(charge) });
    case 'power-factor-share':
      return named('power-factor', { text: [t('charge.pfShare', { percent: f.printed(charge.energySharePercent) })] });
    case 'power-factor-bands': {
      const bands = charge.timeBands.map(({ name, windows }) => {
        const hours = windows.map(({ from, to, weekdays }) =>
          [weekdays && weekdays.map((day) => t('weekdays').split(',')[day - 1]).join(', '), `${from}–${to}`]
            .filter(Boolean)
            .join(' '),
        );
        return `${name}: ${hours.join('; ')}.`;
      });
      const values = { k1: f.printed(charge.k1), price: per(charge.lossPrice, charge.unit) };
      return named('power-factor', {
        text: [t('charge.pfBands', { ...values, percent: f.number(charge.minBandPercent) }), ...bands, above],
      });
    }
    case 'power-factor-components': {
      const prices = {
        energy: per(charge.energyPrice, charge.unit),
        transmission: per(charge.transmissionPrice, charge.unit),
      };
      return named('power-factor', { text: [t('charge.pfComponents', prices), above] });
    }
    case 'reactive-supply':
      return named('reactive-supply', { price: per(charge.price, charge.unit), text: [above] });
    case 'second-feeder-tiered': {
      const kw = f.number(charge.limitKw);
      return named('second-feeder', {
        prices: [
          ...byTerm(charge.perKw, `, ${t('charge.upToKw', { kw })}`),
          ...byTerm(charge.perKwAbove, `, ${t('charge.overKw', { kw })}`),
        ],
      });
    }
    case 'second-feeder-share':
      return named('second-feeder', {
        text: [
          t('charge.feederShare', { percent: f.number(charge.percent), both: f.number(charge.bothFeedersPercent) }),
        ],
      });
    case 'producer-per-kw': {
      const floor = charge.powerFactorFloor;
      return named('producer', {
        prices: [
          { label: t('charge.producerCapacity'), price: per(charge.price, 'kwMonth') },
          {
            label: t('charge.producerOverrun', { clause: charge.overrunClause }),
            price: per(charge.overrunPrice, 'kW'),
          },
        ],
        text: [
          ...producerText(words, charge),
          floor &&
            t('charge.pfFloor', {
              percent: f.number(floor.percent),
              hours: f.number(floor.hours),
              clause: floor.clause,
            }),
        ],
      });
    }
    case 'producer-per-ampere':
      return named('producer', {
        prices: [
          { label: t('charge.each-phase'), price: per(charge.price, 'ampMonth') },
          {
            label: t('charge.producerOverrun', { clause: charge.overrunClause }),
            price: `${f.number(charge.overrunMultiple)} × ${f.printed(charge.price)}\u00a0€/A`,
          },
        ],
        text: producerText(words, charge),
      });
    case 'seasonal-settlement':
      return named('seasonal-settlement', {
        text: [
          t('charge.seasonal', {
            months: charge.topMonths,
            percent: f.number(charge.minSharePercent),
            rate: charge.fallbackRate,
            minRk: f.number(charge.minRkPercent),
          }),
        ],
      });
  }
}
