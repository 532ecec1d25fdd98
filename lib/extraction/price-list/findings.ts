import { slipOf } from '@/lib/tariff/plausible';
import { amountsIn, UNIT, unitIn, unitsIn, type Amount, type Unit } from './amounts';
import { headingsOf } from './columns';
import { meaningOf, unitsFor, type Labels, type Meaning } from './meaning';
import type { Row } from './rows';
import { codesIn, scopeIn, type Scope } from './scope';

export interface Finding {
  value: string;
  printed: string;
  line: number;
  /** Absent for a figure that has no place in the form. */
  meaning?: Meaning;
  unit?: Unit;
  /** The list names no unit for it, so its size tells. */
  unitAssumed?: boolean;
  scope: Scope;
  /** Its rates are those of the heading above, not of its own row or column. */
  bySection: boolean;
  /** All that is written about it. */
  words: string;
  /** What describes its rate. */
  title: string;
}

/** What has been read on the way down to a row. */
interface Context {
  lead: string[];
  section: Scope;
  title: string;
  /** The last row that began with a rate, for the rows below it that leave that cell empty. */
  above?: { row: Row; scope: Scope; group?: string };
}

const MOST_HEADERS = 8;
const ONLY_UNIT = new RegExp(
  String.raw`^[[(]?(?:${UNIT}|[mk](?:wh?|varh)(?:\/mes\w*\.?)?|a(?:\/mes\w*\.?)?|mesiac)[\])]?$`,
);
const WITH_VAT = /(?:\bs|vratane|vrat\.|vr\.|incl\w*\.?) ?(?:\d+ ?% ?)?(?:dph|vat)/;

/** A heading's line, as opposed to a note in prose that happens to name a rate. */
const isHeading = ({ text }: Row): boolean =>
  (text.length < 140 && !/[a-z]{3}\.$|\b(?:je|su|sa)\b/.test(text.replace(/s\.r\.o\.$/, ''))) || /:$/.test(text);

/** The start of a label that the line before holds, where a text was wrapped. */
function wrappedLabel(rows: Row[], row: Row, printed: string[], priced: Set<Row>): string {
  const parts: string[] = [];
  for (let below = row; parts.length < 3;) {
    const above = rows[below.line - 2];
    const continues =
      /^\s*(?:\p{Ll}(?![.)] )|[\d(€])/u.test(printed[below.line - 1] ?? '') && !/^\d{1,2}[.)] /.test(below.text);
    if (
      !above ||
      !continues ||
      priced.has(above) ||
      above.cells.length !== 1 ||
      (/[:.]$/.test(above.text) && !/^[\d€]/.test(below.text))
    )
      break;
    parts.unshift(above.text);
    below = above;
  }
  return parts.join(' ');
}

function labelsOf(amount: Amount, amounts: Amount[], column: string[], start: string, { lead }: Context): Labels {
  const { row, cell, after } = amount;
  const isPriced = (other: typeof cell): boolean => amounts.some((one) => one.cell === other);
  const left = row.cells.slice(0, row.cells.indexOf(cell));
  const words = left.filter(
    (other) => !isPriced(other) && /[a-z]/.test(other.text) && !ONLY_UNIT.test(other.text) && other.text !== 'x',
  );
  // In "VT 63,01 NT 5,50" each figure has a label of its own, which ends the one before.
  const since = words.filter((other) => left.indexOf(other) > left.findLastIndex(isPriced));
  const texts = (since.length > 0 ? since : words).map(({ text }, index) =>
    (index === 0 ? `${start} ${text}` : text).trim(),
  );
  const [first] = amounts;
  const label = amount.run && first?.cell === cell ? first : amount;
  const own = label === first && texts.length === 0 ? `${start} ${label.before}` : label.before;
  // What stands before a run of figures describes the row, and its headings tell the figures apart.
  if (amount.run && column.length > 0) return { own: [], column, row: [own, ...texts.reverse()], lead };
  const opening = amount !== first && first?.cell === cell ? `${start} ${first.before}` : '';
  const isBare = !/[a-z]{2}/.test(own + after);
  return {
    own: [after, own].map((text) => text.trim()).filter(Boolean),
    column,
    row: [...texts.reverse(), ...(isBare && column.length === 0 && opening ? [opening] : [])],
    lead: [opening, ...lead],
  };
}

function unitOf(
  amount: Amount,
  labels: Labels,
  next: Row | undefined,
  headers: Row[],
  stated: Unit[],
): Pick<Finding, 'unit' | 'unitAssumed'> {
  const { row, cell, value } = amount;
  const at = row.cells.indexOf(cell);
  const beside = [row.cells[at + 1], ...row.cells.slice(0, at).reverse(), ...row.cells.slice(at + 2)].find(
    (other) => other && ONLY_UNIT.test(other.text) && other.text !== '€',
  );
  const wrapped =
    row.text.endsWith(amount.printed) || /(?:€|eur)\/?$/.test(row.text)
      ? /^(?:€|eur)?\/?\S+/.exec(next?.cells.length === 1 ? next.text : '')?.[0]
      : undefined;
  const texts = [
    ...labels.own,
    beside?.text ?? '',
    ...labels.column,
    ...labels.row,
    wrapped && ONLY_UNIT.test(wrapped) ? wrapped : '',
  ];
  const named = [amount.unit, ...texts.map(unitIn)].filter((unit) => unit !== undefined);
  // "€/mesiac" beside "za 1 A" is for an ampere.
  const near =
    named[0] === 'month'
      ? (named.find((unit) => ['A', 'kW', 'MW', 'step'].includes(unit) && !labels.column.length) ?? 'month')
      : named[0];
  if (near) return { unit: near };
  const possible = unitsFor(labels);
  for (const units of [headers.flatMap(({ text }) => unitsIn(text)), labels.lead.flatMap(unitsIn), stated]) {
    const [unit, ...others] = new Set(units.filter((one) => possible.includes(one)));
    if (unit && others.length === 0) return { unit };
  }
  const [likely, ...others] = possible.filter((unit) => unit !== 'step' && unit !== 'other' && !slipOf(value, unit));
  const isPrice = amount.isMoney || row.text.endsWith(amount.printed) || row.cells.length > 1;
  return isPrice && others.length === 0 && /\./.test(value) ? { unit: likely, unitAssumed: true } : {};
}

function rowScope(row: Row, [first]: Amount[], start: string, context: Context): Scope | undefined {
  const head = row.cells.slice(0, first ? row.cells.indexOf(first.cell) : undefined).map(({ text }) => text);
  const { above } = context;
  const indented = above?.row.isGrid === row.isGrid && (row.cells[0]?.from ?? 0) >= (above.row.cells[0]?.to ?? 0);
  const group = /^(?:nazov )?(x3) c\d/.exec(row.text)?.[1] ?? (/^c\d+ /.test(row.text) ? above?.group : undefined);
  const label = [start, ...head, first?.before].join(' ').trim();
  // A table may name its rates in a later column.
  const later = row.cells.find(({ text }) => codesIn(text).join() === text.toUpperCase())?.text;
  const scope = scopeIn(group && !row.text.startsWith(group) ? `${group}-${label}` : label) ?? scopeIn(later ?? '');
  if (scope?.codes.length || scope?.households) context.above = { row, scope, group };
  const continues = indented || (first?.run && /^[a-z]/.test(row.text));
  return scope ?? (continues ? above?.scope : undefined);
}

function passOver(row: Row, context: Context, afterPrices: boolean): void {
  const isColumned = row.cells.length > 1 && !/^(?:\d{1,2}|[ivx]{1,4}|[a-z])[.)]$/.test(row.cells[0]?.text ?? '');
  // Of a table's headings only the first speaks for all its rows, and so does the line above them.
  const lead = isColumned ? (row.cells[0]?.text ?? '') : row.text;
  context.lead = isColumned && !afterPrices ? [lead, ...context.lead.slice(-1)] : [lead];
  const scope = scopeIn(isColumned && row.cells.length > 2 ? (row.cells[0]?.text ?? '') : row.text);
  if (scope && (isHeading(row) || (scope.codes.length === 1 && /^(?:sadzba )?[cx]\d/.test(row.text)))) {
    const keepsRate = scope.codes.length === 0 && scope.voltage && !afterPrices && context.section.codes.length > 0;
    if (!keepsRate)
      context.section = {
        ...scope,
        voltage: scope.voltage ?? (scope.codes.length > 0 ? context.section.voltage : undefined),
      };
    context.above = undefined;
    context.title = keepsRate ? `${context.title} ${row.text}` : row.text;
  }
}

const isOnlyFigures = (row: Row | undefined): boolean =>
  /^[\d,. x-]+$/.test(row?.text ?? '') && /\d[,.]\d/.test(row?.text ?? '') && !/^x\d/.test(row?.text ?? '');

/** A figure that is absurd under its heading shows that the row has slid, so none of the row can be placed. */
function distrustMisplaced(row: Finding[]): void {
  const isAbsurd = ({ value, unit, meaning }: Finding): boolean =>
    Boolean(
      meaning && !meaning.endsWith('Overrun') && unit && unit !== 'step' && unit !== 'other' && slipOf(value, unit),
    );
  if (row.some(isAbsurd) && !row.every(isAbsurd)) for (const finding of row) finding.meaning = undefined;
}

/** Every figure of a list that may be a price, with what it is and whom it is for. */
export function findPrices(rows: Row[], printed: string[], year: string | undefined): Finding[] {
  const amountsOf = new Map(rows.map((row) => [row, amountsIn(row)]));
  const priced = new Set(rows.filter((row) => amountsOf.get(row)?.length));
  const stated = rows.filter((row) => !priced.has(row) && row.cells.length === 1).flatMap(({ text }) => unitsIn(text));
  const context: Context = { lead: [], section: { codes: [] }, title: '' };
  const findings: Finding[] = [];
  let [fresh, table]: [Row[], Row[]] = [[], []];
  for (const row of rows.filter(({ cells }) => cells.length > 0)) {
    const amounts = amountsOf.get(row) ?? [];
    if (amounts.length === 0) {
      passOver(row, context, fresh.length === 0);
      fresh = [...fresh, row].slice(-MOST_HEADERS);
      continue;
    }
    // A line of its own within a table, such as the name of a group of rates, leaves the table's headings in force.
    if (
      table.length === 0 ||
      fresh.some(
        ({ cells, text }) =>
          cells.length > 2 || unitsIn(text).length > 0 || (cells.length > 1 && (cells[0]?.text.length ?? 0) > 4),
      )
    ) {
      table = fresh;
      context.above = undefined;
    }
    fresh = [];
    const start = wrappedLabel(rows, row, printed, priced);
    const ofRow = rowScope(row, amounts, start, context);
    // A row whose last figures have wrapped to the next line cannot be counted off.
    const isBroken = !row.isGrid && amounts.length > 1 && [row, rows[row.line]].some(isOnlyFigures);
    const count = findings.length;
    for (const amount of amounts) {
      const fitting =
        amount.unit &&
        !table.some(({ cells }) => cells.length >= row.cells.length && cells.length > 1) &&
        row.cells.length < 3;
      const column = isBroken ? undefined : fitting ? [] : headingsOf(amount, table);
      const labels = labelsOf(amount, amounts, column ?? [], start, context);
      const heading = labels.column.join(' ');
      const years = heading.match(/(?<![\d/])20\d\d(?![\d/])/g) ?? [];
      // The same price with VAT, or last year's beside this year's.
      if (WITH_VAT.test([...labels.own, heading].join(' ')) && !/bez dph/.test(labels.own[0] ?? labels.column[0] ?? ''))
        continue;
      if (year && years.length > 0 && !years.some((other) => other === year)) continue;
      const unit = column ? unitOf(amount, labels, rows[row.line], table, stated) : {};
      const inColumn = scopeIn(heading);
      const own = scopeIn(labels.own.join(' '));
      const near =
        [own, ofRow, inColumn].find((scope) => scope?.codes.length || scope?.households) ??
        [own, ofRow, inColumn].find((scope) => scope?.voltage) ??
        own ??
        ofRow;
      const meaning = unit.unit && meaningOf(labels, unit.unit);
      if (!meaning && !amount.isMoney && !/\.\d\d/.test(amount.value)) continue;
      findings.push({
        ...{ value: amount.value, printed: amount.printed, line: row.line, meaning, ...unit },
        scope: near && !(context.section.households && near.codes.length === 0) ? near : context.section,
        bySection: !near,
        words: [...labels.own, heading, ...labels.row].join(' '),
        title: near === inColumn && near ? heading : near ? (context.above?.row.text ?? row.text) : context.title,
      });
    }
    if (!row.isGrid && amounts.length > 1) distrustMisplaced(findings.slice(count));
  }
  return findings;
}
