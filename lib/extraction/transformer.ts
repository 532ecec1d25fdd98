import type { RegimeOf } from '@/lib/tariff/regimes';
import { assumed, missing, type Fields, type Markable, type Marked } from './marked';
import { NUMBER, toDecimal } from './numbers';
import { pattern, type Hit, type Span } from './span';
import { reading } from './wording';

type Transformer = RegimeOf<'transformer'>;

/** Thousands are set off by a space, and so may the cells be: a figure has one such space at most. */
const WHOLE = String.raw`\d{1,3}(?: \d{3}(?!\d))?`;
/** How the tables of the regional operators group primary voltages, for a heading whose cells run together. */
const USUAL_GROUPS = [3, 2, 1, 1, 3, 1, 1];

function chunk<T>(items: T[], sizes: number[]): T[][] {
  const rest = [...items];
  return sizes.map((size) => rest.splice(0, size));
}

function groupVoltages(voltages: Hit[]): Hit[][] {
  const groups: Hit[][] = [];
  for (const hit of voltages) {
    const last = groups.at(-1);
    if (last && hit.source.printed[hit.from - 1] !== '\t') last.push(hit);
    else groups.push([hit]);
  }
  return groups;
}

/** The cells under the heading, if they fill rows of `columns` figures with rising sizes. */
function readRows(body: Span, columns: number): Hit[][] | undefined {
  const cells = body.span(body.from, body.find(/^[\d\s-]+/)?.to ?? body.from).findAll(pattern`(\d{4,7}|${WHOLE})|-`);
  const rows = chunk(cells, Array<number>(Math.floor(cells.length / (columns + 1))).fill(columns + 1));
  const sizes = rows.map(([size]) => Number(toDecimal(size?.group() || 'NaN')));
  return rows.length > 1 && sizes.every((size, index) => size > (sizes[index - 1] ?? 0)) ? rows : undefined;
}

function readNoLoad(text: Span): Markable<Transformer['noLoad']> {
  const heading = text.find(/stare plechy.{0,80}?((?:\d{1,3} kv ){4,})/);
  if (!heading) return missing();
  const voltages = heading.findAll(/(\d+) kv\b/);
  const body = heading.after(4000);
  for (const groups of [groupVoltages(voltages), chunk(voltages, USUAL_GROUPS)]) {
    const rows = groups.flat().length === voltages.length ? readRows(body, groups.length) : undefined;
    if (!rows) continue;
    // The voltages rise within each kind of core, so the first fall begins the new cores.
    const kv = groups.map(([first]) => Number(first?.group()));
    const firstNew = kv.findIndex((value, index) => value < (kv[index - 1] ?? 0));
    const columns = groups.map((group, index) => ({
      core: firstNew >= 0 && index >= firstNew ? ('new' as const) : ('old' as const),
      primaryKv: group.map((hit) => hit.group()),
      rows: rows.flatMap(([size, ...cells]) =>
        size && cells[index]?.group() ? [{ kva: size.decimal(), kvarh: cells[index].decimal() }] : [],
      ),
    }));
    const exempt = rows.findLast(([, ...cells]) => cells.every((cell) => !cell.group()))?.[0];
    return { clause: heading.clause, exemptUpToKva: exempt?.decimal() ?? missing(heading.line), columns };
  }
  return missing(heading.line);
}

function readCapacitors(text: Span): Markable<Transformer['capacitors']> {
  const intro = text.find(/vykony statickych kondenzatorov \(platia.{0,60}? do (\d+) kv/);
  if (!intro) return missing();
  const tables = intro.after(1800);
  const oriented = tables.find(/\borientovane/)?.from ?? tables.to;
  const rows = tables
    .findAll(pattern`(?:nad ${NUMBER} do )?\b(${WHOLE})(?: ?- ?(${WHOLE}))? \d+ \(\d+\) (\d+) ?- ?\d+`)
    .map((hit): Fields<Transformer['capacitors']['rows'][number]> => ({
      core: hit.from < oriented ? 'old' : 'new',
      fromKva: hit.decimal(1),
      toKva: hit.decimal(hit.group(2) ? 2 : 1),
      minAmps: hit.decimal(3),
    }));
  return { clause: intro.clause, upToPrimaryKv: intro.decimal(), rows: rows.length > 0 ? rows : missing(intro.line) };
}

export function readTransformer(text: Span): Markable<Transformer> | undefined {
  const rule = text.find(/merana na sekundarnej strane transformatora/);
  if (!rule) return undefined;
  const most = (levels: string): Marked<string> | undefined =>
    rule
      .after(900)
      .find(pattern`${levels} najviac (${NUMBER}) ?%`)
      ?.decimal();
  const VN = most(String.raw`(?:\bvn na uroven nn|na uroven nizkeho nap\w+)`) ?? assumed('4');
  const VVN = most(String.raw`(?:vvn na uroven vn|na uroven vysokeho nap\w+)`);
  return rule.rule({
    reading: reading('transformer'),
    maxLossPercent: { VN, VVN },
    noLoad: readNoLoad(text),
    capacitors: readCapacitors(text),
  });
}
