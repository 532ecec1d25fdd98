// Exact arithmetic on decimal strings for the comparison page, whose budget of script has no room for decimal.js.

export const isUnsignedDecimal = (text: string): boolean => /^\d+(\.\d+)?$/.test(text);

/** A plain decimal as a count of its last place: 1.5 at two places is 150. Further digits are cut off. */
export function scaled(text: string, places: number): bigint {
  const [whole = '', fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(places, '0').slice(0, places));
}

/** The way back, with all of its one or more `places`. */
export function unscaled(count: bigint, places: number): string {
  const digits = String(count < 0n ? -count : count).padStart(places + 1, '0');
  return `${count < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
