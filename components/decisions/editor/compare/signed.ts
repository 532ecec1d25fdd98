/** A formatted difference with its plus sign. */
export function signed(value: string, formatted: string): string {
  return Number(value) > 0 ? `+${formatted}` : formatted;
}

/** Dearer is the colour of a warning, cheaper that of good news. */
export function toneOf(value: string | undefined): string {
  const sign = Math.sign(Number(value ?? 0));
  return sign > 0 ? 'text-warning' : sign < 0 ? 'text-success' : 'text-muted';
}
