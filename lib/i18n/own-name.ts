/**
 * Prices that a user brought go by a name that no published decision can have, whatever number they carry:
 * `own:`, then that number or else their first day.
 */
const OWN_NAME = /^own:(?:(\d{4}\/\d{4}\/E(?:-[A-Z]{1,4})?)|(\d{4})-\d\d-\d\d)$/;

export const isOwn = (name: string): boolean => OWN_NAME.test(name);

/** The number that own prices carry, if any. */
export const carriedNumber = (name: string): string | undefined => OWN_NAME.exec(name)?.[1];

/** What tells one set of own prices from another for a reader: its number, or its year. */
export const ownLabel = (name: string): string => carriedNumber(name) ?? OWN_NAME.exec(name)?.[2] ?? name;

/** What lines, changes and messages call the prices that a request names or holds. */
export function nameOf(prices: string | { number?: string; validFrom: string }): string {
  return typeof prices === 'string' ? prices : `own:${prices.number ?? prices.validFrom}`;
}
