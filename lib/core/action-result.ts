/** A problem in the reader's language. `field` is the dotted path of the input at fault. */
export interface WordedProblem {
  field?: string;
  text: string;
  /** The page is of an older build than the server, and a reload mends that. */
  outdated?: boolean;
}

/** What every server action returns. */
export type ActionResult<Data> = { ok: true; data: Data } | { ok: false; problems: WordedProblem[] };
