import { dec, type Decimal } from '@/lib/core/decimal';
import type { Message } from '@/lib/i18n/message';
import type { Per } from './charge-price';
import type { DraftDecision } from './draft';
import { convert, listPrices, placeCharges, type ListedPrice } from './prices';

/** One line of the regulator's tables. A price that only one version has lacks the other figures. */
export interface PriceChange {
  label: Message;
  per: Per;
  /** In the new version. */
  path?: string;
  /** In the unit of the new price. */
  old?: string;
  new?: string;
  difference?: string;
  /** To two decimals; absent when the old price is zero. */
  percent?: string;
}

export interface PriceGroup {
  rates: string[];
  rows: PriceChange[];
}

const decimalsOf = (text: string): number => text.split('.')[1]?.length ?? 0;
const unsigned = (text: string): string => text.replace(/^-(?=[0.]+$)/, '');

export function percentChange(old: Decimal, next: Decimal): string | undefined {
  return old.isZero() ? undefined : unsigned(next.minus(old).times(100).div(old).toFixed(2));
}

function changeOf(before: ListedPrice | undefined, { label, per, path, value }: ListedPrice): PriceChange {
  if (!before) return { label, per, path, new: value };
  const converted = convert(before, per);
  const old = before.per === per ? before.value : converted.toFixed();
  const difference = dec(value)
    .minus(old)
    .toFixed(Math.max(decimalsOf(old), decimalsOf(value)));
  return { label, per, path, old, new: value, difference, percent: percentChange(converted, dec(value)) };
}

/** Rows by rate. What a decision states once for several rates, and changes alike for them, is shown once. */
function grouped<Row>(entries: { rate: string; id: string; row: Row }[]): { rates: string[]; rows: Row[] }[] {
  const rows = new Map<string, { rates: string[]; row: Row }>();
  for (const { rate, id, row } of entries) rows.set(id, { row, rates: [...(rows.get(id)?.rates ?? []), rate] });
  const groups = new Map<string, { rates: string[]; rows: Row[] }>();
  for (const { rates, row } of rows.values()) {
    const key = rates.join('\n');
    groups.set(key, { rates, rows: [...(groups.get(key)?.rows ?? []), row] });
  }
  return [...groups.values()].sort((a, b) => Number(b.rates.length > 1) - Number(a.rates.length > 1));
}

/** Old, new, and the difference in euros and percent, as the reasons of a decision print them. */
export function comparePrices(old: DraftDecision, next: DraftDecision): PriceGroup[] {
  const byKey = (prices: ListedPrice[]): Map<string, ListedPrice> =>
    new Map(prices.map((price) => [`${price.rate}\n${price.key}`, price]));
  const [before, after] = [byKey(listPrices(old)), byKey(listPrices(next))];
  const kept = [...after].map(([key, price]) => {
    const row = changeOf(before.get(key), price);
    return { rate: price.rate, id: `${price.path} ${row.old}`, row };
  });
  const dropped = [...before]
    .filter(([key]) => !after.has(key))
    .map(([, { rate, path, label, per, value }]) => ({ rate, id: `old ${path}`, row: { label, per, old: value } }));
  return grouped<PriceChange>([...kept, ...dropped]);
}

/** A figure or choice other than a price that differs, or a whole rule that only one version has. */
export interface RuleChange {
  /** In the new version, or in the old one when `new` is absent. */
  path: string;
  old?: unknown;
  new?: unknown;
}

/** Wording and citations move with every decision and change no bill. */
const WORDING = new Set(['clause', 'overrunClause', 'reading', 'text']);

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** `1.50` and `1.5` are the same figure. */
const canonical = (value: unknown): string | undefined =>
  JSON.stringify(value, (key, item: unknown) => {
    if (WORDING.has(key)) return undefined;
    if (isRecord(item) && !Array.isArray(item)) return Object.fromEntries(Object.entries(item).sort());
    return typeof item === 'string' && /^\d+\.\d+$/.test(item) ? dec(item).toFixed() : item;
  });

function differences(old: unknown, next: unknown, [oldPath, newPath]: [string, string]): RuleChange[] {
  if (canonical(old) === canonical(next)) return [];
  if (!isRecord(old) || !isRecord(next) || Array.isArray(next))
    return [{ path: next === undefined ? oldPath : newPath, old, new: next }];
  return [...new Set([...Object.keys(old), ...Object.keys(next)])]
    .filter((key) => !WORDING.has(key))
    .flatMap((key) => differences(old[key], next[key], [`${oldPath}.${key}`, `${newPath}.${key}`]));
}

const GENERAL = ['proration', 'rkLimits', 'powerFactorTable', 'regimes', 'changeRules'] as const;

/** Each charge and condition of each rate, by a key that another version's twin shares. */
function partsOf(decision: DraftDecision): Map<string, { rate: string; path: string; part: unknown }> {
  const charges = placeCharges(decision).map(({ rate, path, charge }) => ({
    rate,
    path,
    part: charge,
    name: charge.mechanism,
  }));
  const conditions = (decision.rates ?? []).flatMap(({ code: rate = '', conditions: list = [] }, index) =>
    list.map((part, at) => ({ rate, path: `rates.${index}.conditions.${at}`, part, name: part.kind })),
  );
  return new Map([...charges, ...conditions].map((entry) => [`${entry.rate}\n${entry.name}`, entry]));
}

/** What changes besides the prices, in the rates that both versions have. */
export function compareRules(old: DraftDecision, next: DraftDecision): RuleChange[] {
  const [before, after] = [partsOf(old), partsOf(next)];
  const inBoth = (rate: string): boolean => [old, next].every(({ rates }) => rates?.some(({ code }) => code === rate));
  const [oldPrices, newPrices] = [old, next].map((decision) => new Set(listPrices(decision).map(({ path }) => path)));
  const inRates = [...new Map([...before, ...after])]
    .filter(([, { rate }]) => inBoth(rate))
    .flatMap(([key]) => {
      const [from, to] = [before.get(key), after.get(key)];
      return differences(from?.part, to?.part, [from?.path ?? '', to?.path ?? '']);
    })
    .filter(
      ({ path, new: value }) =>
        !(value === undefined ? oldPrices : newPrices)?.has(path) && !/\.(bands|unit)$/.test(path),
    );
  const changes = [...GENERAL.flatMap((key) => differences(old[key], next[key], [key, key])), ...inRates];
  return [...new Map(changes.map((change) => [`${change.path} ${canonical(change.old)}`, change])).values()];
}
