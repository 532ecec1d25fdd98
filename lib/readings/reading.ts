import type { Message, Worded } from '@/lib/i18n/message';
import type { MeterState, SeriesName } from './meter-states';
import type { FileOptions, Role } from './options';
import { packProfile, unpackProfile, type PackedProfile } from './pack';
import type { Profile } from './profile';
import { reduceProfile, type ReduceOptions } from './reduce';
import type { Usage } from './usage';

/** Quarter-hours, or only totals when the files held registers, days or months. */
export type MeterData = { profile: Profile; totals?: undefined } | { profile?: undefined; totals: Usage[] };

export interface SourceColumn {
  /** As a spreadsheet names it: A, B, … */
  letter: string;
  header: string;
  /** Absent on a column that is not used. */
  role?: Role | 'time' | 'status' | 'multiplier' | 'series';
  unit?: string;
  /** It holds numbers, so it could be given a role. */
  numeric: boolean;
}

/** What was understood of one file or sheet, in the terms of the options that correct it. */
export interface Source extends Pick<
  FileOptions,
  'unit' | 'stamp' | 'clock' | 'dateOrder' | 'decimal' | 'values' | 'multiplier' | 'covers'
> {
  /** The key for `options.files`. */
  name: string;
  layout: 'intervals' | 'dayRows' | 'bare' | 'periods';
  intervalMinutes?: number;
  eic?: string;
  rows: number;
  columns: SourceColumn[];
  /** The first rows, with their numbers in the file and a cell for each of `columns`. */
  sample: { row: number; cells: string[] }[];
}

/** The top left corner of a sheet that could not be read, for the user to point at its dates and values. */
export interface Glimpse {
  /** The key for `options.files`. */
  name: string;
  rows: string[][];
}

export const FINDING_KINDS = ['conflict', 'gap', 'unmeasured', 'spike', 'duplicate', 'skipped'] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface Finding {
  kind: FindingKind;
  source?: string;
  /** The first and the last row concerned; for a gap, the rows around it. */
  rows?: [number, number];
  /** `YYYY-MM-DDTHH:mm` */
  at?: string;
  text: Message;
}

export interface QualityReport {
  /** Quarter-hours for gaps and for overlaps between files; otherwise rows. */
  counts: Record<FindingKind, number>;
  /** The first few of each kind. */
  findings: Finding[];
}

export interface Report extends SeriesName {
  /** The registers' states, oldest first, where the files hold any. A lone state comes with no totals. */
  states?: MeterState[];
  sources: Source[];
  quality: QualityReport;
  /** Assumptions and warnings, the quality report's summary among them. */
  notes: Message[];
}

export type Reading = MeterData & Report;

/** Something the files leave open. `option` settles it: for the one source, or for the whole upload. */
export interface Question {
  option: string;
  source?: string;
  text: Message;
  /** Absent when the answer is a day. */
  choices?: { value: string; label: Message | string }[];
}

/** Monthly usage from either kind of data. Totals have no hours, so the options cannot change them. */
export function usageOf(data: MeterData, options?: ReduceOptions): Usage[] {
  return data.profile ? reduceProfile(data.profile, options) : data.totals;
}

/** A reading as JSON. */
export type PackedReading = Report & { profile?: PackedProfile; totals?: Usage[] };
/** A reading in the browser, its messages already in words. */
export type ShownReading = MeterData & Worded<Report>;

export function packReading({ profile, ...rest }: Reading): PackedReading {
  return profile ? { ...rest, profile: packProfile(profile) } : rest;
}

export function unpackReading({ profile, totals = [], ...report }: Worded<PackedReading>): ShownReading {
  return profile ? { ...report, profile: unpackProfile(profile) } : { ...report, totals };
}
