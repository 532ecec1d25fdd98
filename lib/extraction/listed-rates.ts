import { VOLTAGES, type Voltage } from '@/lib/tariff/vocabulary';
import { findRuns, type Run } from './cells';
import { readHeader, type Header } from './columns';
import { assumed, Marked } from './marked';
import { clauseAt } from './outline';
import { isBlank, readPriceSheet, type PriceSheet } from './price-sheet';
import { findRateSections } from './rate-sections';
import type { Span } from './span';

/** A rate as the text lists it, before it takes the form of charges. */
export interface ListedRate {
  code: string;
  voltage: Marked<Voltage>;
  span: Span;
  /** The words between the code and the first price. */
  title: Span;
  sheet: PriceSheet;
}

/** Prices that are stated once for a whole voltage level. */
export interface ListedLevel {
  voltage: Voltage;
  span: Span;
  sheet: PriceSheet;
}

export const toVoltage = (word: string): Voltage | undefined => VOLTAGES.find((name) => name.toLowerCase() === word);

function voltageOf(title: Span, { prices, breakerRows }: PriceSheet): Marked<Voltage> {
  const own = title.find(/\b(?:na|z|urov\w+) (vvn|vn|nn)\b/)?.take(1, toVoltage);
  if (own) return own;
  if (breakerRows.length > 0 || prices.perAmp) return new Marked('NN');
  for (let clause = clauseAt(title.outline, title.from); clause; clause = clause.parent) {
    const named = title.span(clause.from, Math.min(clause.from + 250, title.to)).findAll(/\b(vvn|vn|nn)\b|nizkeho nap/);
    const levels = new Set(named.map((hit) => toVoltage(hit.group()) ?? 'NN'));
    if (levels.size === 1) return new Marked([...levels][0], named[0]?.line);
  }
  return assumed(prices['12m'] ? 'VN' : 'NN');
}

/** The text from the last price or heading before `offset` up to it: where a table's heading would be. */
function leadIn(within: Span, offset: number): Span {
  const from = Math.max(offset - 800, clauseAt(within.outline, offset - 1)?.from ?? 0);
  const lastPrice = findRuns(within.span(from, offset)).at(-1)?.cells.at(-1)?.hit.to;
  return within.span(lastPrice ?? from, offset);
}

/** A producer's price often follows a table, and is read with the rest of the producer's terms. */
const OTHER_MATTER = /vyrobc\w+ elektriny/;

export function listRates(operative: Span): { rates: ListedRate[]; unpriced: Pick<ListedRate, 'code' | 'span'>[] } {
  const rates: ListedRate[] = [];
  const unpriced: Pick<ListedRate, 'code' | 'span'>[] = [];
  let table: { header: Header; to: number } | undefined;
  for (const { code, span } of findRateSections(operative)) {
    const runs = findRuns(span.until(OTHER_MATTER));
    const title = span.span(span.from, Math.min(runs[0]?.label.to ?? span.to, span.from + 700));
    const own = readHeader(title);
    const above = readHeader(leadIn(operative, span.from));
    const continued = table?.to === span.from ? table.header : undefined;
    const shared = continued ?? (above.columns.length > 0 ? above : undefined);
    const header = own.columns.length > 0 || own.energyRoles.length > 1 ? own : (shared ?? own);
    table = header === own ? undefined : { header, to: span.to };
    const sheet = readPriceSheet(runs, header);
    if (isBlank(sheet)) unpriced.push({ code, span });
    else if (rates.some((rate) => rate.code === code)) release(runs);
    else rates.push({ code, span, title, sheet, voltage: voltageOf(title, sheet) });
  }
  const first = ({ code }: { code: string }, index: number): boolean =>
    !rates.some((rate) => rate.code === code) && unpriced.findIndex((other) => other.code === code) === index;
  return { rates, unpriced: unpriced.filter(first) };
}

/** A second table for the same rate is not used, so its prices must show up as unread. */
function release(runs: Run[]): void {
  for (const { hit } of runs.flatMap(({ cells }) => cells)) hit.source.taken.delete(hit.from);
}

/** Tables with a row for each voltage level. A scan may leave a single N of NN. */
export function listLevels(operative: Span): ListedLevel[] {
  const { source } = operative;
  let table: { header: Header; to: number } | undefined;
  return source.lineStarts(operative.from, operative.to).flatMap((from) => {
    const name = /^(VVN|VN|NN?)\s/i.exec(source.printed.slice(from, from + 4))?.[1]?.toLowerCase();
    const [run] = name ? findRuns(operative.span(from, from + 200)) : [];
    if (!name || !run || run.label.text.trim() !== name) return [];
    const above = leadIn(operative, from);
    const continued = table && from - table.to <= 1 ? table.header : undefined;
    const header = continued ?? (above.has(/urov|napat/) ? readHeader(above) : undefined);
    if (!header) return [];
    const span = operative.span(from, run.cells.at(-1)?.hit.to ?? from);
    table = { header, to: span.to };
    const only = header.columns.length === 1 ? header.energyRoles[0] : undefined;
    const columns = only ? header.columns.map((column) => ({ ...column, role: only })) : header.columns;
    const sheet = readPriceSheet([run], { ...header, columns });
    return [{ voltage: toVoltage(name) ?? 'NN', span, sheet }];
  });
}
