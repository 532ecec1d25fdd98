import { z } from 'zod';
import { complain } from '@/lib/core/input';
import { PRICE_LIST } from '@/lib/i18n/message';
import { findContradictions } from './contradictions';
import { decisionFields } from './decision';
import { DECISION_SHAPE, isClauseField } from './draft-schema';
import { fieldsOf, type Shape } from './shape';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function citingPriceList(shape: Shape, value: unknown): unknown {
  if (shape.type === 'list' && Array.isArray(value)) return value.map((item) => citingPriceList(shape.item, item));
  if (!isRecord(value)) return value;
  const filled = { ...value };
  for (const [key, field] of Object.entries(fieldsOf(shape, value)))
    if (isClauseField(key) && !field.optional) filled[key] ||= PRICE_LIST;
    else if (key in value) filled[key] = citingPriceList(field, value[key]);
  return filled;
}

/** A document with the clauses that a price list leaves out filled in. */
export function withCitations(document: unknown): unknown {
  return isRecord(document) && document.priceList === true ? citingPriceList(DECISION_SHAPE, document) : document;
}

/** A decision that can price: its fields are well formed and do not contradict each other. */
export const decisionSchema = z.preprocess(
  withCitations,
  decisionFields.superRefine((decision, context) => {
    for (const { path, message } of findContradictions(decision)) complain(context, message, path);
  }),
);
