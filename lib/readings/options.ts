import { z } from 'zod';
import { dayInput, positiveDecimal } from '@/lib/core/input';
import { atMostKeys } from '@/lib/core/record-input';
import { CLOCKS, ROLES, UNITS } from './choices';
import { LIMITS } from './limits';
import { ntHoursSchema } from '@/lib/core/time-window';

export type Role = (typeof ROLES)[number];

/** A header, a letter as in a spreadsheet, or a number counted from 1. */
const column = z.union([z.string().min(1).max(200), z.int().min(1)]);

/** `kwh` is as good as `kWh`. */
const unit = z.preprocess(
  (value) => UNITS.find((name) => name.toLowerCase() === String(value).toLowerCase()) ?? value,
  z.enum(UNITS),
);

const fileOptionsSchema = z.strictObject({
  unit: unit.optional(),
  stamp: z.enum(['start', 'end']).optional(),
  clock: z.enum(CLOCKS).optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  decimal: z.enum(['comma', 'point']).optional(),
  values: z.enum(['interval', 'cumulative']).optional(),
  /** The instrument transformers' ratio, where the values do not include it yet. */
  multiplier: positiveDecimal.optional(),
  negative: z.enum(['supply', 'missing']).optional(),
  /** The first day and the minutes per value, for a file that does not tell. */
  start: dayInput.optional(),
  interval: z.preprocess(String, z.enum(['15', '30', '60'])).optional(),
  /** Several columns are added up; an empty list leaves the role out. */
  columns: z.partialRecord(z.enum(ROLES), z.union([column, z.array(column).max(16)])).optional(),
  skip: z.boolean().optional(),
});
export type FileOptions = z.output<typeof fileOptionsSchema>;

export const readOptionsSchema = fileOptionsSchema.omit({ skip: true }).extend({
  /** Options for one file or sheet, by the name that `sources` gives it. */
  files: atMostKeys(LIMITS.files, z.record(z.string().max(600), fileOptionsSchema)).optional(),
  eic: z.string().trim().toUpperCase().max(64).optional(),
  overlap: z.enum(['first', 'last']).optional(),
  fillGaps: z.boolean().optional(),
  ntHours: ntHoursSchema.optional(),
  /** The decision whose time bands, and whose operator's NT hours, the usage is summed by. */
  decision: z.string().max(64).optional(),
});
export type ReadOptions = z.output<typeof readOptionsSchema>;
