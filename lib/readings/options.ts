import { z } from 'zod';
import { dayInput, positiveDecimal } from '@/lib/core/input';
import { atMostKeys } from '@/lib/core/record-input';
import { CLOCKS, COVERS, ROLES, UNITS } from './choices';
import { ADDRESS } from './file/address';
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

const address = z.string().max(10).toUpperCase().regex(ADDRESS);

const fileOptionsSchema = z.strictObject({
  unit: unit.optional(),
  stamp: z.enum(['start', 'end']).optional(),
  clock: z.enum(CLOCKS).optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  decimal: z.enum(['comma', 'point']).optional(),
  values: z.enum(['interval', 'cumulative']).optional(),
  /** The instrument transformers' ratio, where the values do not include it yet; `rows` takes each row's own. */
  multiplier: z.union([z.literal('rows'), positiveDecimal]).optional(),
  negative: z.enum(['supply', 'missing', 'offtake']).optional(),
  covers: z.enum(COVERS).optional(),
  /** What happened where a register fell, and where the meter's number changed between two readings. */
  fall: z.enum(['rollover', 'zero', 'gap']).optional(),
  swap: z.enum(['zero', 'gap', 'continued']).optional(),
  /** Which counts where meter states and the consumption beside them disagree. */
  trust: z.enum(['states', 'consumption']).optional(),
  /** Which counts where VT and NT do not add up to the total beside them. */
  tariffs: z.enum(['sum', 'total']).optional(),
  /** Reads the rows although the file's totals, or the states from row to row, do not fit them. */
  mismatch: z.literal('rows').optional(),
  /** The first date and the first value, in a sheet whose layout is not recognised. */
  cells: z.strictObject({ dates: address, values: address }).optional(),
  /** The first day and the minutes per value, for a file that does not tell. */
  start: dayInput.optional(),
  interval: z.preprocess(String, z.enum(['15', '30', '60'])).optional(),
  /** Several columns are added up; an empty list leaves the role out. */
  columns: z.partialRecord(z.enum(ROLES), z.union([column, z.array(column).max(16)])).optional(),
  /** `false` reads a sheet although its title speaks of something else. A question's answer comes as text. */
  skip: z
    .preprocess((value) => (value === 'true' || value === 'false' ? value === 'true' : value), z.boolean())
    .optional(),
});
export type FileOptions = z.output<typeof fileOptionsSchema>;

export const readOptionsSchema = fileOptionsSchema.omit({ skip: true }).extend({
  /** Options for one file or sheet, by the name that `sources` gives it. */
  files: atMostKeys(LIMITS.files, z.record(z.string().max(600), fileOptionsSchema)).optional(),
  eic: z.string().trim().toUpperCase().max(64).optional(),
  /** The series to read among several that have no EIC: its name or meter number. */
  point: z.string().max(600).optional(),
  overlap: z.enum(['first', 'last']).optional(),
  fillGaps: z.boolean().optional(),
  ntHours: ntHoursSchema.optional(),
  /** The decision whose time bands, and whose operator's NT hours, the usage is summed by. */
  decision: z.string().max(64).optional(),
});
export type ReadOptions = z.output<typeof readOptionsSchema>;
