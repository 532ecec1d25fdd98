import type { DayRange } from '@/lib/core/calendar';
import type { Message } from '@/lib/i18n/message';
import type { EnergyLevyKind } from '@/lib/tariff/levy';
import type { LineKind } from '@/lib/tariff/vocabulary';

/** What a quantity counts. Capacity is counted over time: 600 kW for a month is 600 `kW-month`. */
export type Unit =
  'month' | 'kW-month' | 'A-month' | 'kWh' | 'MWh' | 'kVArh' | 'MVArh' | 'kW' | 'A' | 'payment' | 'EUR';

export interface Source {
  decision: string;
  clause: string;
}

/** One charge for one billing period, or for its part on one side of a change. Numbers are decimal strings. */
export interface Line extends DayRange {
  kind: LineKind;
  rate: string;
  /** Shown to eight decimals at most; the amount is computed from the exact value. */
  quantity: string;
  unit: Unit;
  unitPrice: string;
  amount: string;
  source: Source;
  /** How the amount comes about, ending with the multiplication. */
  steps: Message[];
  /** The readings and assumptions behind it. */
  notes: Message[];
  /** The time band of a power-factor line. */
  band?: string;
  /** The traction point, where it is not the request's own. */
  point?: string;
  /** An overrun's quarter-hour, on the meter's clock, where readings name it. */
  peakAt?: string;
}

export interface QuotePeriod extends DayRange {
  total: string;
  /** The energy billed, transformer losses included; `null` at an unmetered point. */
  kwh: string | null;
  /** In a traction group, that energy point by point: the request's own first, and `null` for one with no usage. */
  kwhByPoint?: (string | null)[];
  lines: Line[];
  /** Charges that may be owed but whose price was not given. They have no line and are not in the total. */
  notEvaluated: LineKind[];
}

export interface Quote {
  /** The decision's own charges, without levies and VAT. */
  total: string;
  /** The sum of the lines of each kind that occurs. */
  byKind: Partial<Record<LineKind, string>>;
  /** What is not evaluated in any of the periods. */
  notEvaluated: LineKind[];
  periods: QuotePeriod[];
  notes: Message[];
  /** Some day lies outside the validity of the decision applied to it. */
  whatIf: boolean;
  /** Some of the readings are estimates. */
  estimated: boolean;
  /** With `billedRate`: what was billed, and what is owed on top of it. */
  rebilling?: { rate: string; total: string; difference: string };
}

export interface LevyLine extends DayRange {
  kind: EnergyLevyKind;
  /** MWh */
  quantity: string;
  /** `null` where no value is on file: the levy is not included for these days. */
  unitPrice: string | null;
  amount: string | null;
  source: string | null;
  steps: Message[];
  notes: Message[];
}

/** What a real bill adds to the decision's charges. */
export interface Extras {
  levies: { total: string; lines: LevyLine[] };
  /** The decision's charges plus the levies that are on file. */
  netTotal: string;
  /** Computed once, on the net total. `null` unless one rate is on file for every day. */
  vat: { percent: string; amount: string; source: string } | null;
  grossTotal: string | null;
  /** What is not included, and where the values come from. */
  levyNotes: Message[];
}

export type WholeBill = Quote & Extras;
