import type { Day } from '@/lib/core/calendar';
import type { Role } from './options';

export type Register = Exclude<Role, 'peak'>;

/** What a meter's registers showed at one reading. */
export interface MeterState {
  /** The reading day. A state that opens or closes a period has that period's first or last day. */
  day: Day;
  /** The last day whose energy it includes: the day before for an opening state or a reading on the 1st. */
  closes: Day;
  /** As on the dial, in kWh or kVArh, without the multiplier. */
  values: Partial<Record<Register, string>>;
  meter?: string;
  /** Absent when neither the sheet nor the user gave one. */
  multiplier?: string;
  /** Counted from 1. */
  row: number;
}

/** What tells one series of an upload from the others, as far as the files say. */
export interface SeriesName {
  eic?: string;
  /** The number of its last meter. */
  meter?: string;
  /** What the sheet calls the point or its tenant. */
  name?: string;
}

/** Spreadsheets drop leading zeros, and people vary spaces and dashes. */
export function meterKey(number: string): string {
  return number
    .toUpperCase()
    .replace(/[\s'./-]/g, '')
    .replace(/^0+(?=.)/, '');
}

export function sameMeterNumber(a: string, b: string): boolean {
  return meterKey(a) === meterKey(b);
}
