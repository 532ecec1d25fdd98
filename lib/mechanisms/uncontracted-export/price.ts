import { dec } from '@/lib/core/decimal';
import { asMonth, asNumber, msg } from '@/lib/i18n/message';
import { asExport, excessItem, exportPeak } from '@/lib/pricing/charges/overrun';
import { about, type Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { findCharge } from '@/lib/tariff/lookup';

/** A plant with no MRK in its contract has its installed power for one. A producer's charge has an overrun of its own. */
function aboveContract(charge: ChargeOf<'uncontracted-export'>, slice: Slice, mrkKw: string): Item[] {
  if (findCharge(slice.contract.charges, ...CHARGE_GROUPS.producer)) return [];
  const { clause, alsoAboveContract } = charge;
  const peak = exportPeak(slice);
  if (!peak && alsoAboveContract) slice.note(msg('pricing.skipped.export', { clause }));
  if (!peak?.gt(mrkKw)) return [];
  const figures = { kw: about(peak), peak: about(peak), mrk: asNumber(mrkKw), unit: 'kW' };
  if (!alsoAboveContract) {
    slice.note(
      msg('pricing.producer.exportFree', { month: asMonth(slice.from), kw: figures.kw, mrk: figures.mrk, clause }),
    );
    return [];
  }
  return excessItem('mrk', peak.minus(mrkKw), 'kW', charge, charge, () => ({
    steps: [msg('pricing.producer.overrun', figures)],
    notes: [msg('pricing.producer.exportCharged', { clause })],
  })).map(asExport);
}

function uncontractedExport(charge: ChargeOf<'uncontracted-export'>, slice: Slice): Item[] {
  const { contract, period } = slice;
  const { producer } = contract.point;
  if (producer) return aboveContract(charge, slice, producer.mrkKw ?? producer.installedKw);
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
