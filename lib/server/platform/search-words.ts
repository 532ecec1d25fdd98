import type { Prisma } from '@/generated/prisma/client';
import { withoutAccents } from '@/lib/core/text';

const MOST_WORDS = 8;

/** The order of customers and network points: `searchText` begins with the name. */
export const BY_NAME = [{ searchText: 'asc' }, { id: 'asc' }] as const;

/** In lower case and without accents. */
export function fold(text: string): string {
  return withoutAccents(text).toLowerCase();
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

/** Network points that hold every word themselves or in their customer. */
export function matchingWithCustomer(query: string | undefined): Prisma.NetworkPointWhereInput {
  return { AND: matching(query).AND.map((word) => ({ OR: [word, { customer: word }] })) };
}
