import type { Message } from '@/lib/i18n/message';
import type { Flag, Marks } from '@/lib/tariff/draft';
import type { OwnDraft } from '@/lib/tariff/own-prices';

/** Something about the text that no single field of the draft can show. */
export interface Remark {
  message: Message;
  line?: number;
}

export interface Extraction {
  decision: OwnDraft;
  marks: Marks;
  remarks: Remark[];
}

/** A value on its way into a draft, with where it came from. */
export class Marked<T> {
  constructor(
    readonly value: T | undefined,
    readonly line?: number,
    readonly flag?: Flag,
  ) {}

  flagged(flag: Flag): Marked<T> {
    return new Marked(this.value, this.line, flag);
  }
}

export type Fields<T> = T extends object ? { [K in keyof T]: Markable<T[K]> } : T;
/** `T`, any part of which may carry a mark. */
export type Markable<T> = Fields<T> | Marked<Fields<T>>;

/** `line` is where the value should have been. */
export function missing(line?: number): Marked<never> {
  return new Marked<never>(undefined, line, 'missing');
}

export function assumed<const T>(value: T): Marked<T> {
  return new Marked(value, undefined, 'assumed');
}

/** The plain value of `tree`. Its marks go into `marks`, by path. */
export function unmark(tree: unknown, marks: Marks, path: string[] = []): unknown {
  if (tree instanceof Marked) {
    const { line, flag } = tree;
    if (line || flag) marks[path.join('.')] = { ...(line && { line }), ...(flag && { flag }) };
    return unmark(tree.value, marks, path);
  }
  if (Array.isArray(tree))
    return tree.filter(Boolean).map((item, index) => unmark(item, marks, [...path, String(index)]));
  if (typeof tree !== 'object' || tree === null) return tree;
  const entries = Object.entries(tree).map(([key, item]) => [key, unmark(item, marks, [...path, key])]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
