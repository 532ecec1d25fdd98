import { firstGap } from '@/lib/billing/period-usage';
import { overlap, type DayRange } from '@/lib/core/calendar';
import { ENERGY_LEVY_KINDS, type EnergyLevyKind } from '@/lib/tariff/levy';
import type { Actor } from '../platform/identity/actor';
import { loadSeller } from './plan-points';

export interface Omissions {
  levies: EnergyLevyKind[];
  details: ('taxId' | 'vatId' | 'iban')[];
}

/** What bills for these days would go out without. None of it blocks them. */
export async function findOmissions({ operatorId }: Actor<'staff'>, days: DayRange): Promise<Omissions> {
  const { party, tariffs } = await loadSeller(operatorId);
  const onFile = (kind: EnergyLevyKind): DayRange[] =>
    tariffs.levies.filter((levy) => levy.kind === kind && overlap(levy, days));
  return {
    levies: ENERGY_LEVY_KINDS.filter((kind) => kind !== 'excise' && firstGap(onFile(kind), days)),
    details: (['taxId', 'vatId', 'iban'] as const).filter((name) => !party[name]),
  };
}
