import { Marked, missing, type Fields } from './marked';
import { toCount, toDecimal } from './numbers';
import { clauseAt, pathOf, readOutline, type Clause } from './outline';
import type { Source } from './source';

/** A pattern for folded text, written raw so that pieces can be set into it. */
export function pattern(strings: TemplateStringsArray, ...pieces: string[]): RegExp {
  return new RegExp(String.raw(strings, ...pieces));
}

/** A stretch of the source, to search in. */
export class Span {
  readonly text: string;

  constructor(
    readonly source: Source,
    readonly from: number,
    readonly to: number,
    readonly outline: Clause[] = readOutline(source),
  ) {
    this.text = source.text.slice(from, to);
  }

  get line(): number {
    return this.source.lineAt(this.from);
  }

  /** Offsets are the source's, and may reach outside this span. */
  span(from: number, to: number): Span {
    return new Span(this.source, Math.max(0, from), to, this.outline);
  }

  findAll(expression: RegExp): Hit[] {
    return [...this.text.matchAll(new RegExp(expression, 'gd'))].map((match) => new Hit(this, match));
  }

  find(expression: RegExp): Hit | undefined {
    const match = new RegExp(expression, 'd').exec(this.text);
    return match ? new Hit(this, match) : undefined;
  }

  has(expression: RegExp): boolean {
    return expression.test(this.text);
  }

  /** This span up to the first `expression` in it. */
  until(expression: RegExp): Span {
    return this.span(this.from, this.find(expression)?.from ?? this.to);
  }

  /** The clause in which the span begins, as the decision would cite it. */
  get clause(): string | Marked<never> {
    const clause = clauseAt(this.outline, this.from);
    if (!clause) return missing(this.line);
    const path = pathOf(clause);
    const inPart = this.outline.some(({ kind, from }) => kind === 'part' && from < clause.from);
    return (inPart && !/casti [a-h]\. clank/.test(this.source.text) ? path.slice(1) : path).join('.');
  }

  /** A rule that is written here in prose, for a person to confirm. */
  rule<const T extends object>(fields: T): Marked<T & Fields<{ clause: string }>> {
    return new Marked({ clause: this.clause, ...fields }, this.line, 'prose');
  }
}

/** A match, whose groups can be taken as figures. */
export class Hit extends Span {
  constructor(
    private readonly within: Span,
    private readonly match: RegExpExecArray,
  ) {
    super(within.source, within.from + match.index, within.from + match.index + match[0].length, within.outline);
  }

  group(index = 1): string {
    return this.match[index] ?? '';
  }

  offsetOf(index: number): number {
    return this.within.from + (this.match.indices?.[index]?.[0] ?? this.match.index);
  }

  /** A group as the text prints it. */
  printed(index = 1): string {
    const from = this.offsetOf(index);
    return this.source.printed.slice(from, from + this.group(index).length);
  }

  /** The group as `read` understands it, with its line. */
  take<T>(index: number, read: (text: string) => T | undefined): Marked<T> | undefined {
    const value = this.group(index) ? read(this.group(index)) : undefined;
    if (value === undefined) return undefined;
    this.source.taken.add(this.offsetOf(index));
    return new Marked(value, this.source.lineAt(this.offsetOf(index)));
  }

  decimal(index = 1): Marked<string> {
    return this.take(index, toDecimal) ?? missing(this.line);
  }

  count(index = 1): Marked<number> | undefined {
    return this.take(index, toCount);
  }

  /** A count where the schema wants a decimal. */
  multiple(index = 1): Marked<string> {
    return this.take(index, (word) => toCount(word)?.toString()) ?? missing(this.line);
  }

  /** The match with the text around it. */
  around(before: number, after: number): Span {
    return this.span(this.from - before, this.to + after);
  }

  /** The text that follows the match. */
  after(length: number): Span {
    return this.span(this.to, Math.min(this.to + length, this.within.to));
  }
}
