import { complain } from '@/lib/core/input';
import { findContradictions } from './contradictions';
import { decisionFields } from './decision';

/** A decision that can price: its fields are well formed and do not contradict each other. */
export const decisionSchema = decisionFields.superRefine((decision, context) => {
  for (const { path, message } of findContradictions(decision)) complain(context, message, path);
});
