import { dec } from '@/lib/core/decimal';
import type { ChargeOf } from '@/lib/tariff/charge';
import { Marked, missing, type Fields } from './marked';
import type { Span } from './span';

/** What the label of a breaker table's row says. */
export type BreakerRow =
  | { kind: 'band'; above?: string; upTo: Marked<string>; singlePhaseUpTo?: Marked<string> }
  | { kind: 'per-amp'; phases: string; above: Marked<string> };

export type PricedRow = BreakerRow & { price: Marked<string> };

/** A scanner may read the 1 of `1x25` as a letter, and a 0 as an o. */
const RATING = /\b([13il]) ?x{1,2} ?(\d[\do]{0,3})/;
/** Dotted leaders, read as letters, can be this long. */
const LABEL_LENGTH = 130;

export function readBreakerRow(label: Span, perAmp: boolean): BreakerRow | undefined {
  const ratings = label
    .span(Math.max(label.from, label.to - LABEL_LENGTH), label.to)
    .findAll(RATING)
    .slice(-2)
    .map((hit) => ({
      hit,
      phases: hit.group(1) === '3' ? '3' : '1',
      amps: new Marked(hit.group(2).replaceAll('o', '0'), hit.line),
    }));
  const last = ratings.at(-1);
  if (!last || last.hit.after(LABEL_LENGTH).has(/platb|tarif/)) return undefined;
  if (perAmp || last.hit.after(24).has(/za ?kaz/)) return { kind: 'per-amp', phases: last.phases, above: last.amps };
  const three = ratings.filter(({ phases }) => phases === '3');
  const upTo = three.at(-1)?.amps;
  const singlePhaseUpTo = ratings.find(({ phases }) => phases === '1')?.amps;
  return upTo && { kind: 'band', upTo, singlePhaseUpTo, above: three.length > 1 ? three[0]?.amps.value : undefined };
}

type Table = Fields<Omit<ChargeOf<'breaker-table'>, 'mechanism' | 'clause' | 'agreedKw' | 'perKw'>>;

/** One digit too many, or one wrong. */
function isMisread(printed: string, meant: string): boolean {
  const without = (text: string, index: number): string => text.slice(0, index) + text.slice(index + 1);
  return [...printed].some((_, index) => [meant, without(meant, index)].includes(without(printed, index)));
}

/** Each row names the limit of the one before, which shows up both a garbled limit and a lost row. */
export function toBreakerTable(rows: PricedRow[], line: number): Table {
  const listed = rows.filter((row) => row.kind === 'band');
  const perAmp = (phases: string): Extract<PricedRow, { kind: 'per-amp' }> | undefined =>
    rows.filter((row) => row.kind === 'per-amp').find((row) => row.phases === phases);
  const lost = (upTo: string, at?: number): { upToAmps: Marked<string>; price: Marked<string> } => ({
    upToAmps: new Marked(upTo, at),
    price: missing(at),
  });

  const bands = listed.flatMap(({ above, upTo, price }, index) => {
    const following = listed[index + 1];
    const next = following ? following.above : perAmp('3')?.above.value;
    const before = index === 0 && above ? [lost(above, upTo.line)] : [];
    const band = { upToAmps: upTo, price };
    if (!next || !upTo.value || next === upTo.value) return [...before, band];
    const nextIsSound = dec(next).gt(above ?? 0) && dec(next).lt(following?.upTo.value ?? Infinity);
    if (!nextIsSound) return [...before, band];
    if (dec(next).gt(upTo.value)) return [...before, band, lost(next, upTo.line)];
    if (isMisread(upTo.value, next)) return [...before, { upToAmps: new Marked(next, upTo.line, 'repaired'), price }];
    return [...before, { upToAmps: missing(upTo.line), price }, lost(next, upTo.line)];
  });
  return {
    bands: bands.length > 0 ? bands : missing(line),
    singlePhaseUpToAmps: listed[0]?.singlePhaseUpTo ?? perAmp('1')?.above ?? missing(line),
    perAmpThreePhase: perAmp('3')?.price ?? missing(line),
    perAmpSinglePhase: perAmp('1')?.price ?? missing(line),
  };
}
