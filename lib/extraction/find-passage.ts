import { pathOf, type Clause } from './outline';
import { findRateSections } from './rate-sections';
import { fold, Source } from './source';
import { Span } from './span';

/** Lines of the source, both included. */
export interface Passage {
  from: number;
  to: number;
  /** The clause itself was found, not only one that holds it. */
  exact: boolean;
}

/** `1.2.6–7, II` cites two stretches: from 1.2.6 to 1.2.7, and from II to II. */
function stretches(citation: string): [string[], string[]][] {
  return citation.split(/[,;]/).map((part) => {
    const [first = [], last = []] = part.split(/[-–]/).map((end) => end.match(/[\p{L}\d]+/gu) ?? []);
    return [first, [...first.slice(0, Math.max(0, first.length - last.length)), ...last]];
  });
}

/** A citation may leave out the part, as decisions with a single part do. */
function findClause(outline: Clause[], path: string[]): Clause | undefined {
  const wanted = path.join('.');
  const withPart = outline.filter((clause) => pathOf(clause).join('.') === wanted);
  const candidates = withPart.length > 0 ? withPart : outline.filter((c) => pathOf(c).join('.') === `A.${wanted}`);
  // A stray number can stand before the real one, which then has the clauses under it.
  return candidates.find((clause) => outline.some(({ parent }) => parent === clause)) ?? candidates[0];
}

function findNearest(outline: Clause[], path: string[]): { clause: Clause; exact: boolean } | undefined {
  for (let length = path.length; length > 0; length--) {
    const clause = findClause(outline, path.slice(0, length));
    if (clause) return { clause, exact: length === path.length };
  }
  return undefined;
}

function passageOf(span: Span, rate: string | undefined, exact: boolean): Passage {
  const sections = rate ? findRateSections(span) : [];
  const own = sections.length > 1 ? sections.find(({ code }) => code === rate) : undefined;
  // The first row keeps its table's heading, without which the figures mean nothing.
  const from = own && !(own.isRow && own === sections[0]) ? own.span.line : span.line;
  return { from, to: span.source.lineAt((own?.span ?? span).to - 1), exact };
}

/** Finds where citations stand in a decision's text. `rate` narrows a clause that holds several rates. */
export function passageFinder(lines: string[]): (citation: string, rate?: string) => Passage[] {
  const source = new Source(lines);
  const whole = new Span(source, 0, source.text.length);
  const reasons = whole.span(source.reasonsAt(), whole.to);
  return (citation, rate) => {
    if (fold(citation).startsWith('odovodnenie'))
      return reasons.text ? [passageOf(reasons, /\((.+)\)/.exec(citation)?.[1] ?? rate, true)] : [];
    return stretches(citation).flatMap((ends) => {
      const [first, last] = ends.map((path) => findNearest(whole.outline, path));
      if (!first) return [];
      const to = Math.max(first.clause.to, last?.exact ? last.clause.to : 0);
      return [passageOf(whole.span(first.clause.from, to), rate, first.exact)];
    });
  };
}
