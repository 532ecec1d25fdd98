import type { Worded } from '@/lib/i18n/message';
import type { Query } from '../platform/http/private';
import { PAGE_SIZE } from '../platform/paging';
import { fold } from '../platform/search-words';
import type { PortfolioPoint } from './load-portfolio';

type Point = Worded<PortfolioPoint>;

export const ORDERS = ['name', 'cost', 'saving'] as const;
type Order = (typeof ORDERS)[number];

const AMOUNTS: Record<Order, (point: Point) => string | undefined> = {
  name: () => undefined,
  cost: ({ figures }) => figures?.total,
  saving: ({ saving }) => saving?.yearly,
};

/** One page of a portfolio that is in order of name, as `q`, `sort` and `page` in the address ask. */
export function findPoints(
  points: Point[],
  { q = '', sort, page: wanted }: Query,
): { rows: Point[]; page: number; pageCount: number; order: Order } {
  const order = ORDERS.find((name) => name === sort) ?? 'name';
  const amount = (point: Point): number => Number(AMOUNTS[order](point) ?? 0);
  const words = fold(q).split(/\s+/);
  const matches = points
    .filter(({ name, address, eic }) => words.every((word) => fold([name, address, eic].join(' ')).includes(word)))
    .sort((a, b) => amount(b) - amount(a));
  const pageCount = Math.ceil(matches.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(Math.trunc(Number(wanted)) || 1, pageCount));
  return { rows: matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), page, pageCount, order };
}
