import { dec } from '@/lib/core/decimal';
import { msg } from '@/lib/i18n/message';
import { asExport, excessItem, exportPeak } from '@/lib/pricing/charges/overrun';
import { about, type Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

function uncontractedExport(charge: ChargeOf<'uncontracted-export'>, slice: Slice): Item[] {
  const { contract, period } = slice;
  if (contract.point.producer) return [];
  const peak = exportPeak(slice);
  if (!peak && dec(period.supplyKwh ?? period.supplyPeakKw ?? 0).gt(0))
    slice.note(msg('pricing.skipped.export', { clause: charge.clause }));
  if (!peak) return [];
  return excessItem('mrk', peak, 'kW', charge, charge, () => ({
    steps: [msg('pricing.overrun.uncontracted', { kw: about(peak) })],
  })).map(asExport);
}

export const uncontractedExportPricing: Pricing<'uncontracted-export'> = {
  stage: 'plain',
  price: uncontractedExport,
};
