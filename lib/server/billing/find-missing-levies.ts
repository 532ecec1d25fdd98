import { firstGap } from '@/lib/billing/period-usage';
import { overlap, type DayRange } from '@/lib/core/calendar';
import { ENERGY_LEVY_KINDS, type EnergyLevyKind } from '@/lib/tariff/levy';
import type { Actor } from '../auth/actor';
import { leviesOf } from '../tariffs/levies';

/** The levies that bills for these days would show as not included. */
export async function findMissingLevies(actor: Actor<'staff'>, days: DayRange): Promise<EnergyLevyKind[]> {
  const levies = (await leviesOf(actor.operatorId)).filter((levy) => overlap(levy, days));
  const isMissing = (kind: EnergyLevyKind): boolean =>
    Boolean(
      firstGap(
        levies.filter((levy) => levy.kind === kind),
        days,
      ),
    );
  return ENERGY_LEVY_KINDS.filter((kind) => kind !== 'excise' && isMissing(kind));
}
