import type { Day, DayRange, Month } from '@/lib/core/calendar';
import type { Message } from '@/lib/i18n/message';
import type { ContractChange } from '@/lib/points/contracts';
import type { Rk } from '@/lib/pricing/request';
import type { Quote } from '@/lib/pricing/result';
import type { RkType, Voltage } from '@/lib/tariff/vocabulary';

export interface PlanMonth {
  month: Month;
  type: RkType;
  kw: string;
  /** On NN, where the RK is agreed in amperes. */
  amps?: string;
}

export interface NamedSetUp {
  rate: string;
  breaker: string | null;
  /** That of a second feeder on NN. */
  feederBreaker: string | null;
  /** On NN, what the breaker carries, to two decimals. */
  mrkKw: string | null;
  /** The RK where one holds throughout. `null` where it varies, or where the breaker is the RK. */
  rk: Rk | null;
  /** One entry for each month; empty where no RK is agreed. */
  rkPlan: PlanMonth[];
  /** The set-up in a few words. */
  summary: Message;
}

/** A set-up with what it costs on the readings. */
export interface Offer extends NamedSetUp {
  total: string;
  /** Against the present set-up; negative where dearer. */
  saving: string | null;
  byKind: Quote['byKind'];
  /** The total with every peak so much higher; empty without peaks. */
  risk: { percent: string; total: string }[];
}

/** Each range holds in 80 % of years. */
export interface Expected {
  expectedTotal: string;
  low: string;
  high: string;
  /** Against changing nothing; `null` where the request names no rate. */
  expectedSaving: string | null;
  savingLow: string | null;
  savingHigh: string | null;
  /** The chance of an overrun in at least one month; `null` without peaks. */
  overrunPercent: string | null;
  presentOverrunPercent: string | null;
}

/** The lawful set-up with the least expected cost from `from` to `to`. Rate, breaker and MRK are those that it ends with. */
export interface Recommendation extends NamedSetUp, Expected {
  from: Month;
  to: Month;
  /** How many of the twelve months have readings. The others count with their capacity only. */
  knownMonths: number;
  /** Where the load moved markedly during the readings. */
  levelChange: 'rise' | 'fall' | null;
  /** Each month's middle peak and its range. */
  peaks: { month: Month; kw: string | null; low: string | null; high: string | null }[];
  /** The figures in plain words. */
  odds: Message[];
  /** What the forecast made of the readings, and what was not searched. */
  notes: Message[];
}

/** One way to save, over the recommended months. */
export interface Lever {
  name: 'setUp' | 'compensation' | 'reactiveSupply' | 'ntShift';
  amount: string;
  text: Message;
}

export interface Step {
  on: Day;
  askBy: Day;
  change: ContractChange;
  text: Message;
  clauses: string[];
  documents: Message[];
  notes: Message[];
}

/** The steps to one offer, and what their dates rest on. */
export interface Route {
  steps: Step[];
  /** The coming months that the steps plan. */
  outlook?: Message;
  stepNotes: Message[];
}

export interface MonthPeaks {
  month: Month;
  kw: string | null;
  /** The highest quarter-hours, highest first, where the readings name them. */
  quarters: { at: string; kw: string }[];
}

/** The cost of one RK kept throughout. */
export interface Curve {
  rate: string;
  unit: 'kW' | 'A';
  points: { value: string; totals: Partial<Record<RkType, string>> }[];
}

export interface Compensation {
  /** The power-factor surcharge, which compensation removes. */
  saving: string;
  /** Capacitors that bring the worst month to `cos` at its peak. */
  kvar: string;
  cos: string;
  text: Message;
}

export interface NtShift {
  percent: string;
  kwh: string;
  /** The cheapest two-band rate after the shift. */
  rate: string;
  /** Against the best offer; negative where a single band stays cheaper. */
  saving: string;
  text: Message;
}

export interface Advice extends DayRange, Route {
  decision: string;
  voltage: Voltage;
  /** The answer in one sentence. */
  headline: Message;
  /** `steps` lead to it. */
  recommended: Recommendation;
  /** Largest first, and none counted twice. */
  savings: Lever[];
  totalSaving: string;
  /** The least that the readings could have cost; above NN, under the present MRK. */
  best: Offer;
  /** The request as it stands, when it names a rate. */
  current: Offer | null;
  /** Over the readings' days; negative where the present set-up beats every lawful one. */
  saving: string | null;
  /** `saving` over 365 days; `null` where the readings cover less. */
  yearlySaving: string | null;
  /** Where RK can vary by month: the cheapest single type and value. */
  simple: (Offer & Route) | null;
  /** The cheapest set-up that passes no RK while the peaks stay within the margin. */
  safe: (Offer & Route) | null;
  /** Where the best offer needs another breaker: the cheapest with the present one. */
  sameBreaker: (Offer & Route) | null;
  /** `months` is `null` where nothing is saved. */
  payback: { cost: string; months: string | null; text: Message } | null;
  /** `null` where no breaker was sized. */
  headroomPercent: string | null;
  marginPercent: string;
  peaks: MonthPeaks[];
  curve: Curve | null;
  compensation: Compensation | null;
  /** What the best offer still pays for capacitive energy fed into the network. */
  reactiveSupply: { saving: string; text: Message } | null;
  ntShift: NtShift | null;
  notes: Message[];
}
