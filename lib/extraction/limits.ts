/** Several times what a decision needs, scanned pages under its text included. */
export const SOURCE_LIMITS = {
  megabytes: 20,
  pages: 200,
  characters: 600_000,
  lines: 30_000,
  seconds: 30,
  memoryMegabytes: 1024,
  atOnce: 2,
  waiting: 16,
} as const;
