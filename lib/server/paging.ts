export const PAGE_SIZE = 25;
const LAST_PAGE = 10_000;
const MOST_WORDS = 8;

export interface Page<Row> {
  rows: Row[];
  page: number;
  hasNext: boolean;
}

/** One page, found without counting the table. `page` may come straight from the address. */
export async function paged<Row>(
  page: number | string | undefined,
  find: (window: { skip: number; take: number }) => Promise<Row[]>,
): Promise<Page<Row>> {
  const number = Math.min(Math.max(Math.trunc(Number(page)) || 1, 1), LAST_PAGE);
  const rows = await find({ skip: (number - 1) * PAGE_SIZE, take: PAGE_SIZE + 1 });
  return { rows: rows.slice(0, PAGE_SIZE), page: number, hasNext: rows.length > PAGE_SIZE };
}

/** In lower case and without accents. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A query's words, folded as the trigger folds `searchText`, with LIKE's wildcards made plain. */
export function searchWords(query: string | undefined): string[] {
  const folded = fold(query ?? '');
  // An IČO is usually written in groups.
  const words = /^[\d\s]+$/.test(folded) ? [folded.replace(/\s/g, '')] : folded.split(/[\s\p{Cc}]+/u);
  return words
    .filter(Boolean)
    .slice(0, MOST_WORDS)
    .map((word) => word.replace(/[\\%_]/g, '\\$&'));
}

/** Customers or network points that hold every word, in any order. An empty query matches all. */
export function matching(query: string | undefined): { AND: { searchText: { contains: string } }[] } {
  return { AND: searchWords(query).map((word) => ({ searchText: { contains: word } })) };
}
