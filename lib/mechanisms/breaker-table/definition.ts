import { dec } from '@/lib/core/decimal';
import type { Problem } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { Charge, ChargeOf } from '@/lib/tariff/charge';
import { isDecimal, listed } from '@/lib/tariff/charge-price';
import { agreedKwPrice, leastRkText, lineEntry } from '@/lib/tariff/charge-words';
import { notRising } from '@/lib/tariff/contradiction';
import type { CapacityDefinition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';
import { findCharge } from '@/lib/tariff/lookup';

function* inBreakerTable({ bands }: ChargeOf<'breaker-table'>, path: string, before: Charge[]): Generator<Problem> {
  for (const [index, { price }] of bands.entries())
    if (price && dec(price).lte(bands[index - 1]?.price ?? -1))
      yield { field: `${path}.bands.${index}.price`, message: msg('decisions.editor.check.notRising') };
  const lost = (findCharge(before, 'breaker-table')?.bands ?? []).filter(
    (old) => !bands.some(({ upToAmps }) => dec(upToAmps).eq(old.upToAmps)),
  );
  if (lost.length > 0)
    yield {
      field: `${path}.bands`,
      message: msg('decisions.editor.check.lostBand', { amps: lost.map(({ upToAmps }) => asNumber(upToAmps)) }),
    };
}

export const breakerTableDefinition: CapacityDefinition<'breaker-table'> = {
  needs: [],
  leastRkPercent: (charge) => charge.minRkPercent,
  pricedByAmpere: false,
  contradictions: ({ bands }, path) =>
    notRising(
      bands.map((band) => band.upToAmps),
      (index) => [...path, 'bands', index, 'upToAmps'],
    ),
  warnings: inBreakerTable,
  prices: (charge) => [
    ...(charge.bands ?? []).flatMap(({ upToAmps, price: value }, index) =>
      isDecimal(upToAmps)
        ? {
            ...listed('band', `bands.${index}.price`, value, 'month', { amps: asNumber(upToAmps) }),
            key: `band:${Number(upToAmps)}`,
          }
        : [],
    ),
    listed('perAmpThree', 'perAmpThreePhase', charge.perAmpThreePhase, 'A'),
    listed('perAmpSingle', 'perAmpSinglePhase', charge.perAmpSinglePhase, 'A'),
    listed('perKw', 'perKw', charge.perKw, 'kW'),
  ],
  gaps: (charge) => [
    ...(charge.bands ?? []).flatMap(({ price }, index) => (price === undefined ? `bands.${index}.price` : [])),
    ...(['perAmpThreePhase', 'perAmpSinglePhase'] as const).filter((field) => charge[field] === undefined),
  ],
  onEveryBill: true,
  headline: (words, charge) => ({
    fixed: words.t('from', { price: priceText(words, charge.bands.find(({ price }) => price)?.price, 'month') }),
  }),
  describe(words, charge) {
    const { t, f } = words;
    const single = f.number(charge.singlePhaseUpToAmps);
    const top = f.number(charge.bands.at(-1)?.upToAmps ?? 0);
    return lineEntry(words, charge, 'capacity', {
      prices: [
        ...charge.bands.map(({ upToAmps, price }, index) => ({
          label: t(index === 0 ? 'charge.firstBand' : 'charge.band', { amps: f.number(upToAmps), single }),
          price: priceText(words, price, 'month'),
        })),
        {
          label: t('charge.over', { breaker: `3×${top}` }),
          price: priceText(words, charge.perAmpThreePhase, 'ampMonth'),
        },
        {
          label: t('charge.over', { breaker: `1×${single}` }),
          price: priceText(words, charge.perAmpSinglePhase, 'ampMonth'),
        },
        ...agreedKwPrice(words, charge.perKw),
      ],
      text: [
        charge.agreedKw === 'as-amps' ? t('charge.kwAsAmps') : !charge.perKw && t('charge.noKwPrice'),
        leastRkText(words, charge),
      ],
    });
  },
};
