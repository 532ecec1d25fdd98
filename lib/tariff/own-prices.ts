import { z } from 'zod';
import { complain } from '@/lib/core/input';
import { findContradictions } from './contradictions';
import { decisionFields } from './decision';
import { withCitations } from './decision-schema';
import type { DraftDecision } from './draft';
import { levySchema } from './levy';
import { asDecision } from './own-decision';

const MOST_LEVIES = 20;

const { number, operator } = decisionFields.shape;

export const ownPricesFields = decisionFields.extend({
  number: number.optional(),
  operator: operator.partial().optional(),
  /** They go before the levies on file. */
  levies: z.array(levySchema).max(MOST_LEVIES).optional(),
});

/** A decision document that a user brings. It may lack what an invoice or a price list does not print. */
export type OwnPrices = z.output<typeof ownPricesFields>;

/** Own prices as the importer gives them: anything may be lacking. */
export type OwnDraft = DraftDecision & Pick<OwnPrices, 'levies'>;

export const ownPricesSchema = z.preprocess(
  withCitations,
  ownPricesFields.superRefine((prices, context) => {
    for (const { path, message } of findContradictions(asDecision(prices))) complain(context, message, path);
  }),
);
