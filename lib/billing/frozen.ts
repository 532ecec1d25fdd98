import type { AddressParts } from '@/lib/core/address';
import type { Day, DayRange } from '@/lib/core/calendar';
import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { LevyLine, Line } from '@/lib/pricing/result';
import type { NtHours } from '@/lib/core/time-window';
import type { Levy } from '@/lib/tariff/levy';
import type { OwnLine } from './own-lines';
import type { Service } from './services';
import type { Totals } from './totals';
import type { VatShare } from './vat';

// The document that an issued bill keeps. Old ones are read as they were written, so a field may be added
// (as optional) but never renamed, dropped or given another meaning.

export interface Party {
  name: string;
  address: string;
  parts?: AddressParts;
  ico: string | null;
  taxId: string | null;
  vatId: string | null;
}

export interface SellerParty extends Party, Record<'iban' | 'email' | 'phone', string | null> {
  registerEntry?: string | null;
  qualityStandards?: string | null;
  vatPayer?: boolean;
}

export interface Parties {
  seller: SellerParty;
  buyer: Party & { household?: boolean };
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
  /** Where staff have stated who carries the imbalance, or given the point the operator's own prices. */
  services?: Service[];
}

interface Labels {
  /** The kind's name. */
  name: string;
  /** Its time band, or its rate and days where it covers a part of the period. */
  detail?: string;
  unitName: string;
  /** On a bill with several VAT rates. */
  vatPercent?: string;
}

export type BillLine = Worded<Line> & Labels;
export type BillLevy = Worded<LevyLine> & Labels;
export type BillOwnLine = Worded<OwnLine> & Labels;
export type ChargedLine = BillLine | BillLevy | BillOwnLine;

export interface Fact {
  label: string;
  value: string;
}

/** One kind of charge, before and after a correction. */
export interface Amendment {
  kind: ChargedLine['kind'];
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
  own?: BillOwnLine[];
  notes: string[];
  /** On a correction or cancellation. */
  causes?: string[];
  amendments?: Amendment[];
  /** The names, addresses and numbers that it gives otherwise than the bill before it. */
  particulars?: { label: string; before: string; after: string }[];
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
  /** The rate of its last day. */
  vatPercent: string;
  /** The whole period's bases and VAT, by rate. */
  vat?: VatShare[];
  /** The whole period's amounts. */
  totals: Totals;
  /** What this document charges: `totals`, less those of the bill that it corrects. */
  due: Totals;
  /** `original` is the number of the period's first bill, where that is another. */
  corrects?: { id: string; number: string; totals: Totals; vat?: VatShare[]; original?: string };
  words: Record<Locale, BillWords>;
}

/** A bill as pages and the PDF take it. A draft has no number. */
export interface ShownBill {
  number?: string;
  document: FrozenBill;
  correctedBy?: { id: string; number: string } | null;
}
