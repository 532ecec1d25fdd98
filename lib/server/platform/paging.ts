export const PAGE_SIZE = 25;
const LAST_PAGE = 10_000;

export interface Page<Row> {
  rows: Row[];
  page: number;
  hasNext: boolean;
}

export interface PageWindow {
  skip: number;
  take: number;
}

/** One page, found without counting the table. `page` may come straight from the address. */
export async function paged<Row>(
  page: number | string | undefined,
  find: (window: PageWindow) => Promise<Row[]>,
): Promise<Page<Row>> {
  const number = Math.min(Math.max(Math.trunc(Number(page)) || 1, 1), LAST_PAGE);
  const rows = await find({ skip: (number - 1) * PAGE_SIZE, take: PAGE_SIZE + 1 });
  return { rows: rows.slice(0, PAGE_SIZE), page: number, hasNext: rows.length > PAGE_SIZE };
}
