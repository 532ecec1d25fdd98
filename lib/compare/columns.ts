export const MOST_PINS = 4;
/** The key of the set-up that the advice recommends. */
export const ADVISED = 'advised';

interface Choosable {
  key: string;
  current: boolean;
  eligibility: string;
}

/**
 * The options that get a column, the current one first: those picked, else the current and the cheapest, as many as
 * there is `room` for. A pick of which nothing is left, as under another operator, counts as none.
 */
export function shownOptions<Option extends Choosable>(
  ranked: Option[],
  picked: string[] | undefined,
  room: number,
): Option[] {
  const ordered = ranked.toSorted((a, b) => Number(b.current) - Number(a.current));
  const chosen = ordered.filter(({ key }) => picked?.includes(key));
  if (chosen.length > 0) return chosen;
  const open = ordered.filter(({ current, eligibility }) => current || eligibility === 'eligible');
  const cheapest = ranked.find(({ eligibility }) => eligibility === 'eligible');
  return (open.length > 0 ? open : ordered).filter((option, index) => index < Math.max(room, 1) || option === cheapest);
}

export function pinKey(number: number): string {
  return `pin-${number}`;
}

export function pinNumber(key: string): string {
  return key.replace('pin-', '');
}

/** The lowest number that is free, so that a pin keeps its number while others come and go. */
export function freePinKey(pins: { key: string }[]): string {
  let number = 1;
  while (pins.some(({ key }) => key === pinKey(number))) number++;
  return pinKey(number);
}
