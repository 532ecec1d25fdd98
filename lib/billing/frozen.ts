import type { Day, DayRange } from '@/lib/core/calendar';
import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { LevyLine, Line } from '@/lib/pricing/result';
import type { NtHours } from '@/lib/core/time-window';
import type { Levy } from '@/lib/tariff/levy';
import type { Totals } from './totals';

// The document that an issued bill keeps. Old ones are read as they were written, so a field may be added
// (as optional) but never renamed, dropped or given another meaning.

export interface Party {
  name: string;
  address: string;
  ico: string | null;
  taxId: string | null;
  vatId: string | null;
}

export interface Parties {
  seller: Party & { iban: string | null; email: string | null; phone: string | null };
  buyer: Party;
  point: { name: string; eic: string | null; address: string };
}

/** A published version, which the database keeps unchanged, with the days that it was then in force. */
export interface DecisionUsed extends DayRange {
  versionId: string;
  number: string;
  version: number;
  fromDelivery?: boolean;
}

/** Enough to price the bill again. */
export interface BillInputs {
  request: QuoteRequest;
  decisions: DecisionUsed[];
  levies: Levy[];
  /** Those that the operator had stated with no month. The request has the windows that were used. */
  ntHours?: NtHours;
}

interface Labels {
  /** The kind's name. */
  name: string;
  /** Its time band, or its rate and days where it covers a part of the period. */
  detail?: string;
  unitName: string;
}

export type BillLine = Worded<Line> & Labels;
export type BillLevy = Worded<LevyLine> & Labels;

export interface Fact {
  label: string;
  value: string;
}

/** One kind of charge, before and after a correction. */
export interface Amendment {
  kind: BillLine['kind'] | BillLevy['kind'];
  name: string;
  before: string;
  after: string;
  difference: string;
}

/** Everything that was put into words, in one language. */
export interface BillWords {
  contract: Fact[];
  measured: Fact[];
  lines: BillLine[];
  levies: BillLevy[];
  notes: string[];
  /** On a correction or cancellation. */
  causes?: string[];
  amendments?: Amendment[];
}

export type BillKind = 'bill' | 'correction' | 'cancellation';

export interface FrozenBill extends DayRange, Parties {
  format: 1;
  kind: BillKind;
  issuedOn: Day;
  dueOn: Day;
  /** A cancellation keeps those of the bill that it cancels, and has no lines. */
  inputs: BillInputs;
  /** The decision's own charges: the sum of the lines. */
  charges: string;
  vatPercent: string;
  /** The whole period's amounts. */
  totals: Totals;
  /** What this document charges: `totals`, less those of the bill that it corrects. */
  due: Totals;
  corrects?: { id: string; number: string; totals: Totals };
  words: Record<Locale, BillWords>;
}

/** A bill as pages and the PDF take it. A draft has no number. */
export interface ShownBill {
  number?: string;
  document: FrozenBill;
  correctedBy?: { id: string; number: string } | null;
}
