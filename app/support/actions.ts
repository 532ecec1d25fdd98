'use server';

import { z } from 'zod';
import { rowInput } from '@/lib/core/form-input';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { privateAction } from '@/lib/server/platform/http/private';
import { loadBillReadings } from '@/lib/server/support/bill-readings';
import { checkTypedInvoice } from '@/lib/server/support/check-typed-invoice';
import { listOtherBills, otherBillsInput } from '@/lib/server/support/compare-bills';
import { findInvoicePoint, invoicePointInput } from '@/lib/server/support/find-invoice-point';
import { prefillCheck, prefillInput } from '@/lib/server/support/prefill-check';
import { search } from '@/lib/server/support/search';
import * as cases from '@/lib/server/support/work-case';

// Customers and staff explain a bill with the same components as agents, and so with these actions.
const BILL_READERS = ['customer', 'staff', 'support'] as const;
const CHECKERS = ['customer', 'support'] as const;

export const billReadingsAction = privateAction(BILL_READERS, rowInput, loadBillReadings);
export const otherBillsAction = privateAction(BILL_READERS, otherBillsInput, listOtherBills);
export const prefillCheckAction = privateAction(CHECKERS, prefillInput, prefillCheck);
export const findInvoicePointAction = privateAction(CHECKERS, invoicePointInput, findInvoicePoint);
export const checkInvoiceAction = privateAction(CHECKERS, checkRequestSchema, checkTypedInvoice);

export const findPointsAction = privateAction(
  'support',
  z.strictObject({ q: z.string().max(200) }),
  async (actor, { q }) => (await search(actor, { q, kind: 'points' })).points,
);
export const openCaseAction = privateAction('support', cases.openCaseInput, cases.openCase);
export const addNoteAction = privateAction('support', cases.noteInput, cases.addNote);
export const answerCaseAction = privateAction('support', cases.answerInput, cases.answerCase);
export const setCaseStatusAction = privateAction('support', cases.statusInput, cases.setCaseStatus);
