import { contractOn } from '@/lib/points/contracts';
import { specialConditionsOf } from '@/lib/pricing/special-conditions';
import { findCharge } from '@/lib/tariff/lookup';
import type { WaiverGround } from '@/lib/tariff/vocabulary';
import type { BillingTerms, Supply, Tariffs } from './billable';
import type { BillingPeriod } from './periods';
import { chargesDuring, decisionsDuring } from './in-force';

type Figure = Exclude<keyof BillingTerms, 'regime' | 'waivers'>;

/** The terms that the decision in force has for a point's billing period. */
export interface OfferedTerms {
  regimes: NonNullable<BillingTerms['regime']>[];
  waivers: WaiverGround[];
  figures: Figure[];
}

export function offeredTerms(supply: Supply, tariffs: Tariffs, period: BillingPeriod): OfferedTerms {
  const decision = decisionsDuring(tariffs, period)[0]?.decision;
  const point = contractOn(supply.history, period.from)?.point;
  if (!decision || !point || point.unmetered) return { regimes: [], waivers: [], figures: [] };
  const charges = chargesDuring(supply, tariffs, period);
  const special = specialConditionsOf(decision, point.voltage, charges);
  // Regimes, waivers and outages are about a month's peak or tg φ.
  const monthly = period.billing === 'month';
  const ratchets = monthly && special.trial && decision.regimes.trial?.method === 'peak-ratchet';
  const feederRatchets = ratchets && point.secondFeeder && findCharge(charges, 'second-feeder-tiered');
  const figures = {
    previousTrialKw: ratchets,
    secondFeederPeakKw: feederRatchets,
    previousTrialFeederKw: feederRatchets,
    compensationOutage: monthly && special.compensationOutage,
    bothFeedersDays: point.secondFeeder && findCharge(charges, 'second-feeder-share'),
  } satisfies Record<Figure, unknown>;
  return {
    regimes: (['trial', 'emergency'] as const).filter((regime) => monthly && special[regime]),
    waivers: monthly ? special.waivers : [],
    figures: (Object.keys(figures) as Figure[]).filter((name) => figures[name]),
  };
}

/** The field of the first term that is not offered. */
export function unofferedTerm(
  { regime, waivers, ...figures }: BillingTerms,
  offered: OfferedTerms,
): string | undefined {
  if (regime && !offered.regimes.includes(regime)) return 'regime';
  if (waivers?.some((ground) => !offered.waivers.includes(ground))) return 'waivers';
  return (Object.keys(figures) as Figure[]).find(
    (name) => figures[name] !== undefined && !offered.figures.includes(name),
  );
}
