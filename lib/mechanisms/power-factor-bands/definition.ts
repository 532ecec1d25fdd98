import { msg } from '@/lib/i18n/message';
import type { TimeBand } from '@/lib/core/time-window';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { listed } from '@/lib/tariff/charge-price';
import { lineEntry, thresholdText } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

const QUARTER_HOURS = Array.from(
  { length: 96 },
  (_, index) => `${String(index >> 2).padStart(2, '0')}:${String((index % 4) * 15).padStart(2, '0')}`,
);

/** A time of day that some weekday has in no band. */
function uncoveredTime(bands: TimeBand[]): string | undefined {
  const windows = bands.flatMap((band) => band.windows);
  const covered = (weekday: number, time: string): boolean =>
    windows.some(
      ({ from, to, weekdays }) =>
        (weekdays?.includes(weekday) ?? true) && (from < to ? from <= time && time < to : from <= time || time < to),
    );
  return QUARTER_HOURS.find((time) => [1, 2, 3, 4, 5, 6, 7].some((weekday) => !covered(weekday, time)));
}

export const powerFactorBandsDefinition: Definition<'power-factor-bands'> = {
  needs: [CHARGE_GROUPS.capacity, ['energy']],
  warnings({ timeBands }, path) {
    const time = uncoveredTime(timeBands);
    return time ? [{ field: `${path}.timeBands`, message: msg('decisions.editor.check.uncoveredTime', { time }) }] : [];
  },
  prices: (charge) => [listed('factorEnergy', 'lossPrice', charge.lossPrice, charge.unit)],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    const bands = charge.timeBands.map(({ name, windows }) => {
      const hours = windows.map(({ from, to, weekdays }) =>
        [weekdays && weekdays.map((day) => t('weekdays').split(',')[day - 1]).join(', '), `${from}–${to}`]
          .filter(Boolean)
          .join(' '),
      );
      return `${name}: ${hours.join('; ')}.`;
    });
    const values = { k1: f.printed(charge.k1), price: priceText(words, charge.lossPrice, charge.unit) };
    return lineEntry(words, charge, 'power-factor', {
      text: [
        t('charge.pfBands', { ...values, percent: f.number(charge.minBandPercent) }),
        ...bands,
        thresholdText(words, charge.above),
      ],
    });
  },
};
