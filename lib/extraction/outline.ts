import type { Source } from './source';

type Kind = 'part' | 'article' | 'number' | 'letter';

/** A numbered piece of the operative part. It runs from `from` to `to`, its children included. */
export interface Clause {
  kind: Kind;
  /** `A`, `II`, `h`, or a number with all its levels, `2.1.11`. */
  label: string;
  order: number[];
  from: number;
  to: number;
  parent?: Clause;
}

type Marker = Pick<Clause, 'kind' | 'label' | 'order'> & { capital: boolean };

const ROMAN = 'I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX'.split(' ');
const BULLET = /^[-•„"\s]*/;
/** A number after one of these words is a reference that happens to begin a wrapped line. */
const REFERS = /\b(?:bod(?:u|e|ov|och)?|pism\.|clank(?:u|om)|casti|ods\.|c\.|podla|ako) $/;
const NOT_A_HEADING =
  /^(?:tohto|clanku|zlozka|kalendar|regulacn|pism|bod|(?:janu|febru|mar|apri|maj|ju[nl]|aug|sept|okt|nov|dec)\w*[aie] )/;
/** So many numbers in a row may have been lost to bullets or to a scanner. */
const LONGEST_GAP = 8;
const MOST_CLAUSES = 2000;

const rank = (letter: string): number => letter.toLowerCase().charCodeAt(0) - 96;

function markerAt(source: Source, start: number): Marker | undefined {
  if (REFERS.test(source.before(start, 12))) return undefined;
  const skipped = BULLET.exec(source.printed.slice(start, start + 8))?.[0].length ?? 0;
  const printed = source.printed.slice(start + skipped, start + 60);
  const folded = source.text.slice(start + skipped, start + 60);

  const part = /^(?:(?:Časť|ČASŤ|Cast)\s([A-H])\.?|([A-H])\.)\s\p{Lu}/u.exec(printed);
  const partName = part?.[1] ?? part?.[2];
  if (partName) return { kind: 'part', label: partName, order: [rank(partName)], capital: true };

  const article = /^(?:(?:Článok|Čl\.)\s([IVX]{1,5})\.?|([IVX]{1,5})\.)\s\p{Lu}/u.exec(printed);
  const roman = article?.[1] ?? article?.[2];
  if (roman) return { kind: 'article', label: roman, order: [ROMAN.indexOf(roman) + 1], capital: true };

  const letter = /^([a-z])c?\.?\) /.exec(folded);
  if (letter?.[1] && !/^(?:tohto|bod|z (?:mesacnej )?platby)/.test(folded.slice(letter[0].length)))
    return { kind: 'letter', label: letter[1], order: [rank(letter[1])], capital: false };

  const [whole, label, dot] = /^([1-9]\d?(?:\.[1-9]\d?){0,3})(\.?)\s(?=\p{L})/u.exec(printed) ?? [];
  if (!whole || !label || NOT_A_HEADING.test(folded.slice(whole.length))) return undefined;
  const capital = /^\p{Lu}[\p{Ll}\d]|^(?:RK|MRK|[AKOSUVZ]) /u.test(printed.slice(whole.length));
  const order = label.split('.').map(Number);
  return dot || capital || order.length > 1 ? { kind: 'number', label, order, capital } : undefined;
}

/** Whether `next` can follow `last` in one list. */
function follows(last: number[], next: Marker): boolean {
  const level = next.order.findIndex((value, index) => value !== last[index]);
  const step = (next.order[level] ?? 0) - (last[level] ?? 0);
  const gap = next.kind === 'number' && (next.capital || next.order.length > 1) ? LONGEST_GAP : 2;
  return level >= 0 && step > 0 && step <= gap;
}

const isWithin = (outer: number[], inner: number[]): boolean =>
  outer.length < inner.length && outer.every((value, index) => value === inner[index]);

/** The clause that `marker` belongs under (`null` at the top), or `undefined` when it fits no list and is just text. */
function parentFor(open: Clause[], marker: Marker): Clause | null | undefined {
  const { kind, order } = marker;
  const same = open.findLast((clause) => clause.kind === kind);
  const first = order.every((value) => value === 1);
  if (kind === 'part') return first || (same && follows(same.order, marker)) ? null : undefined;
  if (kind === 'article') {
    const fits = same ? follows(same.order, marker) : order[0] !== 0;
    return fits ? (open.find((clause) => clause.kind === 'part') ?? null) : undefined;
  }
  if (!same) return first || marker.capital ? (open.at(-1) ?? null) : undefined;
  // A stray "2." in a list must not cut off the dotted numbers that carry on after it.
  const resumes = order.length > 2 && marker.capital;
  if (!first && !resumes && !follows(same.order, marker)) return undefined;
  const outermost = open.find((clause) => clause.kind === kind);
  return open.findLast((clause) => clause.kind === kind && isWithin(clause.order, order)) ?? outermost?.parent ?? null;
}

/** The clauses of the operative part, in the order of the text. */
export function readOutline(source: Source): Clause[] {
  const end = source.reasonsAt();
  const clauses: Clause[] = [];
  let open: Clause[] = [];
  for (const from of source.lineStarts(0, end)) {
    if (clauses.length === MOST_CLAUSES) break;
    const marker = markerAt(source, from);
    const parent = marker && parentFor(open, marker);
    if (!marker || parent === undefined) continue;
    const kept = parent ? open.indexOf(parent) + 1 : 0;
    for (const closed of open.slice(kept)) closed.to = from;
    const { kind, label, order } = marker;
    const clause: Clause = { kind, label, order, from, to: end, parent: parent ?? undefined };
    clauses.push(clause);
    open = [...open.slice(0, kept), clause];
  }
  liftRateLists(source, clauses);
  closeLists(source, clauses);
  return clauses;
}

/** The last item of a list ends with its sentence: the paragraphs after it belong to the clause above. */
function closeLists(source: Source, clauses: Clause[]): void {
  const paragraphs = source.starts.filter((start, index) => start === source.starts[index - 1]);
  for (const [index, clause] of clauses.entries()) {
    const next = clauses[index + 1];
    const isItem =
      clause.kind === 'letter' || /^\W*[\d.]+ \p{Ll}/u.test(source.printed.slice(clause.from, clause.from + 16));
    if (!clause.parent || !isItem || next?.parent === clause) continue;
    if (next?.parent === clause.parent && next.kind === clause.kind) continue;
    const after = paragraphs.find((start) => start > clause.from) ?? clause.to;
    if (after < clause.to && /[.,]\n\p{Lu}/u.test(source.printed.slice(after - 2, after + 1))) clause.to = after;
  }
}

/** A numbered list of rates stands directly in its article, even when it follows a lettered list that never closed. */
function liftRateLists(source: Source, clauses: Clause[]): void {
  for (const clause of clauses) {
    const { parent } = clause;
    if (clause.kind !== 'number' || parent?.kind !== 'letter') continue;
    if (!/^\W*\d+\. (?:sadzba )?[cx]\d\S* -/.test(source.text.slice(clause.from, clause.from + 30))) continue;
    parent.to = Math.min(parent.to, clause.from);
    clause.parent = parent.parent;
  }
}

/** `A.I.h.3.1`, as its steps. */
export function pathOf(clause: Clause): string[] {
  let { parent } = clause;
  // A dotted number already spells out the numbers above it.
  while (clause.kind === 'number' && parent?.kind === 'number') parent = parent.parent;
  return [...(parent ? pathOf(parent) : []), ...clause.label.split('.')];
}

/** The innermost clause that holds `offset`. */
export function clauseAt(outline: Clause[], offset: number): Clause | undefined {
  return outline.findLast(({ from, to }) => from <= offset && offset < to);
}
