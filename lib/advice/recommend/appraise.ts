import { countDays, daysInMonth, monthNumber, monthRange } from '@/lib/core/calendar';
import { contractsDuring, type Contract } from '@/lib/points/contracts';
import type { Item } from '@/lib/pricing/item';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { hasUnknownOverrun } from '@/lib/tariff/partial';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { energyFactors, YEARS, type PeakOdds } from '../forecast/draws';
import { comingMonthOf, type Forecast } from '../forecast/forecast';
import { centsOf, type Pricer } from '../pricer';
import { expectedFine, fineAt, finesOf, isFine, type Fines } from './fines';

/** What a run of contracts is expected to cost over a forecast's months. Amounts are in cents. */
export interface Appraisal {
  expected: number;
  /** The part of it that is capacity and overruns, in the months that are known. */
  atStake: number;
  byKind: Partial<Record<LineKind, number>>;
  /** The contract of each month: the one that holds on most of its days. */
  contracts: Contract[];
  /** The total of each possible year, and the share of those years with an overrun. */
  outcomes(): { totals: number[]; overrunChance: number | undefined };
}

/** These grow with the energy. */
const VARIABLE: LineKind[] = ['energy', 'energy-vt', 'energy-nt', 'losses', 'power-factor', 'reactive-supply'];

interface Priced {
  /** By calendar month. */
  items: Map<number, Item[]>;
  fines: Fines | undefined;
  /** A peak above this is an overrun that costs something, or whose price is not known. */
  limitKw: number;
}

function priceContract(pricer: Pricer, { situation, months }: Forecast, { rate, point }: Contract): Priced {
  const request = { ...situation, rate, point };
  const items = new Map<number, Item[]>();
  for (const { period, slices } of pricer.price(request)) {
    const month = monthNumber(period.from);
    items.set(month, [...(items.get(month) ?? []), ...slices.flatMap((slice) => slice.items)]);
  }
  const fines = months.some(({ odds }) => odds) ? finesOf(pricer, request) : undefined;
  if (!fines) return { items, fines, limitKw: Infinity };
  const known = findRate(pricer.decision, rate);
  const guardsRk = fines.rk.atOnce + fines.rk.perKw > 0.5 || (known && hasUnknownOverrun(known));
  return { items, fines, limitKw: (guardsRk ? fines.rk : fines.mrk).kw || Infinity };
}

const isSettlement = ({ kind }: Item): boolean => kind === 'seasonal-settlement' || kind === 'utilisation-settlement';

/** What a year under `rate` with each month's own RK would be settled with, for the share of the months spent under it. */
function settlementOf(pricer: Pricer, forecast: Forecast, contracts: Contract[], rate: string): number {
  const known = findRate(pricer.decision, rate);
  if (!known || !findCharge(chargesOf(pricer.decision, known), ...CHARGE_GROUPS.settlement)) return 0;
  const under = contracts.filter((contract) => contract.rate === rate);
  const { point } = under.at(-1) as Contract;
  const usage = forecast.situation.usage.map((period) => {
    const own = contracts[forecast.months.indexOf(comingMonthOf(forecast, period))];
    return { ...period, rk: own?.rate === rate && own.point.mrkKw === point.mrkKw ? own.point.rk : undefined };
  });
  const items = pricer
    .price({ ...forecast.situation, rate, point, usage })
    .flatMap(({ slices }) => slices.flatMap((slice) => slice.items));
  return (items.filter(isSettlement).reduce((all, { amount }) => all + centsOf(amount), 0) * under.length) / 12;
}

/** `history` is in order of time; its first contract also stands for the days before it. */
export function appraise(pricer: Pricer, forecast: Forecast, history: Contract[]): Appraisal {
  const whole = history.map((contract, index) => (index === 0 ? { ...contract, from: '' } : contract));
  const priced = new Map<Contract['point'], Map<string, Priced>>();
  const pricedOf = (contract: Contract): Priced => {
    const byRate = priced.get(contract.point) ?? new Map<string, Priced>();
    const found = byRate.get(contract.rate) ?? priceContract(pricer, forecast, contract);
    priced.set(contract.point, byRate.set(contract.rate, found));
    return found;
  };
  const byKind: Appraisal['byKind'] = {};
  const risks: { fines: Fines; limitKw: number; odds: PeakOdds }[] = [];
  let [certain, variable, fined, atStake] = [0, 0, 0, 0];

  const contracts = forecast.months.map(({ month, isKnown, odds }) => {
    const pieces = contractsDuring(whole, monthRange(month));
    for (const piece of pieces) {
      const { items, fines } = pricedOf(piece);
      for (const item of items.get(monthNumber(month)) ?? []) {
        if ((fines && isFine(item)) || isSettlement(item)) continue;
        const cents = (centsOf(item.amount) * countDays(piece)) / daysInMonth(month);
        byKind[item.kind] = (byKind[item.kind] ?? 0) + cents;
        if (VARIABLE.includes(item.kind)) variable += cents;
        else certain += cents;
        if (isKnown && item.kind === 'capacity') atStake += cents;
      }
    }
    const main = pieces.toSorted((a, b) => countDays(b) - countDays(a))[0] as Contract;
    const { fines, limitKw } = pricedOf(main);
    if (fines && odds) {
      risks.push({ fines, limitKw, odds });
      fined += expectedFine(fines, odds);
    }
    return main;
  });

  for (const rate of new Set(contracts.map((contract) => contract.rate)))
    certain += settlementOf(pricer, forecast, contracts, rate);

  function outcomes(): ReturnType<Appraisal['outcomes']> {
    let overrun = 0;
    const totals = energyFactors().map((factor, year) => {
      overrun += Number(risks.some(({ odds, limitKw }) => (odds.kws[year] as number) > limitKw));
      return risks.reduce(
        (total, { fines, odds }) => total + fineAt(fines, odds.kws[year] as number),
        certain + variable * factor,
      );
    });
    return { totals, overrunChance: risks.some(({ limitKw }) => limitKw < Infinity) ? overrun / YEARS : undefined };
  }
  return { expected: certain + variable + fined, atStake: atStake + fined, byKind, contracts, outcomes };
}
