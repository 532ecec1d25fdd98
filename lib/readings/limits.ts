export const MEGABYTE = 1024 * 1024;

/** What one upload may hold. docs/file-formats.md states these. */
export const LIMITS = {
  uploadBytes: 64 * MEGABYTE,
  /** After unpacking; ten years of quarter-hours in ten columns are about 130 MB of a workbook's XML. */
  unpackedBytes: 256 * MEGABYTE,
  files: 500,
  /** Archives within archives. */
  nesting: 3,
  /** Per file or sheet. */
  rows: 2_000_000,
  cells: 24_000_000,
  columns: 1024,
  /** From the first reading to the last. */
  years: 30,
  /** Keeps a month's sum of milliwatts an exact integer. */
  kw: 2_000_000,
} as const;
