import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { meterKey } from './meter-states';
import type { ReadOptions } from './options';
import { holdsOfftake, type ReadSource } from './read-sources';
import type { Question } from './reading';
import { areSeamless } from './seams';
import { codeIn, placeIn } from './strangers';
import { inSource } from './table/inquiry';
import { extent } from './table/instants';
import { titlesOf } from './table/titles';
import { whenIn } from './table/when';

// Which tables of an upload are of the same offtake point.

/** What names a source's point: its EIC, or what its table or, with `several`, its title calls it. */
function pointOf({ part, among }: ReadSource, several: boolean): string | undefined {
  if (part.series && part.series !== part.eic) return part.series;
  if (part.eic || (!several && !among)) return part.eic;
  return several ? (part.name ?? (part.meter && meterKey(part.meter))) : part.name;
}

const pointQuestion = (points: string[]): Question => ({
  option: 'point',
  text: msg('readings.ask.point', { names: points.slice(0, 6), count: points.length }),
  choices: points.map((value) => ({ value, label: value })),
});

/** The sources of each offtake point to be read. Files that name no point go with the only one that others name. */
export function byPoint(
  sources: ReadSource[],
  options: ReadOptions,
  several: boolean,
  questions: Question[],
): ReadSource[][] {
  const eics = [...new Set(sources.flatMap(({ part }) => part.eic ?? []))];
  if (options.eic && eics.length > 0 && !eics.includes(options.eic))
    refuse(msg('readings.refusal.otherPoint', { eic: options.eic, found: eics.slice(0, 5) }), 'options.eic');
  const points = [...new Set(sources.flatMap((source) => pointOf(source, several) ?? []))];
  const unnamed = sources.find((source) => !pointOf(source, several));
  if (unnamed && (eics.length > 1 || (several && points.length > 0 && (eics.length > 0 || points.length > 1))))
    refuse(inSource(unnamed.inquiry.source.name, msg('readings.refusal.unnamedPoint')), 'file');
  if (points.length <= 1) return [sources];
  const keyOf = (source: ReadSource): string => pointOf(source, several) ?? source.inquiry.source.name;
  const asked = ({ part }: ReadSource): boolean => !options.eic || eics.length === 0 || part.eic === options.eic;
  const all = [...new Set(sources.filter(asked).map(keyOf))];
  const chosen =
    options.point &&
    sources.find((source) => [keyOf(source), source.part.name, source.part.meter].includes(options.point));
  if (chosen || several || all.length === 1)
    return (chosen ? [keyOf(chosen)] : all).map((key) => sources.filter((source) => keyOf(source) === key));
  const byEic = {
    option: 'eic',
    text: msg('readings.ask.eic'),
    choices: eics.map((value) => ({ value, label: value })),
  };
  questions.push(all.every((key) => eics.includes(key)) ? byEic : pointQuestion(all));
  return [];
}

const linesOf = ({ part, layout }: ReadSource): string[] =>
  [
    part.context,
    ...titlesOf(layout)
      .slice(0, 3)
      .flatMap((lines) => lines.toReversed()),
  ]
    .map((line) => (whenIn(line)?.rest ?? line).trim())
    .filter(Boolean);

/** What a table is called among the others of its file, without the period that it is about. */
function titleOf(source: ReadSource, others: ReadSource[]): string {
  const theirs = others.filter((other) => other !== source).map(linesOf);
  const own = linesOf(source);
  return own.find((line) => !theirs.every((lines) => lines.includes(line))) ?? own[0] ?? '';
}

function share(a: ReadSource, b: ReadSource): boolean {
  if (!a.timeline || !b.timeline || a.book !== b.book || !a.data?.roles.some((role) => b.data?.roles.includes(role)))
    return false;
  const [[from, to], [otherFrom, otherTo]] = [extent(a.timeline.walls), extent(b.timeline.walls)];
  return Math.min(to, otherTo) - Math.max(from, otherFrom) >= Math.min(to - from, otherTo - otherFrom) / 2;
}

/** Tables of one file that cover the same time under different titles, by title. If their values differ, they are other points. */
export function rivalsOf(group: ReadSource[]): Map<string, ReadSource[]> {
  const holders = group.filter(holdsOfftake).slice(0, 60);
  const rivals = holders.filter((source) => holders.some((other) => other !== source && share(source, other)));
  const titled = new Map<string, ReadSource[]>();
  for (const source of rivals) {
    const title = titleOf(source, rivals);
    titled.set(title, [...(titled.get(title) ?? []), source]);
  }
  return titled.size > 1 && !titled.has('') ? titled : new Map<string, ReadSource[]>();
}

/** As the option `point`, says that tables under different names are of one point. */
export const ALL = '*';

/**
 * Tables of one file under names of their own, such as "Hala" and "Sklad", by name, whatever times they cover. "A" and
 * "B" may as well be the parts of one series, so they are names only where the tables do not continue one another.
 */
export function placesOf(group: ReadSource[]): Map<string, ReadSource[]> {
  const holders = group.filter(holdsOfftake).slice(0, 60);
  const tied = (['eic', 'meter', 'name', 'series'] as const).some((key) =>
    holders.every(({ part }) => part[key] && part[key] === holders[0]?.part[key]),
  );
  if (tied || holders.length < 2) return new Map();
  const places = byName(holders, placeIn);
  if (places.size > 0) return places;
  const coded = byName(holders, codeIn);
  return coded.size > 0 && areSeamless(holders.flatMap(({ data }) => data ?? [])) ? new Map() : coded;
}

function byName(holders: ReadSource[], nameIn: (title: string) => string): Map<string, ReadSource[]> {
  const places = new Map<string, ReadSource[]>();
  const named = holders.map((source) => ({ source, lines: linesOf(source).filter(nameIn) }));
  const titles = new Map<string, string>();
  for (const { source, lines } of named) {
    const others = named.filter((other) => other.source.book === source.book && other.lines.length > 0);
    const lacks = (own: string[], theirs: string[]): string | undefined =>
      own.find((line) => !theirs.map(nameIn).includes(nameIn(line)));
    const rival = others.find((other) => lacks(lines, other.lines) && lacks(other.lines, lines));
    const line = rival && lacks(lines, rival.lines);
    if (!line) continue;
    const title = titles.get(nameIn(line)) ?? line;
    titles.set(nameIn(line), title);
    places.set(title, [...(places.get(title) ?? []), source]);
  }
  return places;
}

export function placesQuestion(places: Map<string, ReadSource[]>): Question {
  const question = pointQuestion([...places.keys()]);
  return {
    ...question,
    choices: [...(question.choices ?? []), { value: ALL, label: msg('readings.choice.onePoint') }],
  };
}

export const rivalsQuestion = (rivals: Map<string, ReadSource[]>): Question => pointQuestion([...rivals.keys()]);
