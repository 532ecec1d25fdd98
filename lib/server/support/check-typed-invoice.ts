import type { z } from 'zod';
import { cents, sum } from '@/lib/core/decimal';
import type { checkRequestSchema, InvoiceCheck } from '@/lib/explain/check-invoice';
import { checkReply } from '@/lib/explain/reply';
import type { Localized } from '@/lib/i18n/message';
import { nameOf } from '@/lib/i18n/own-name';
import { db } from '../platform/db';
import { checkRequest } from '../pricing/check-request';
import type { Checker } from './prefill-check';

export interface CheckedInvoice extends InvoiceCheck {
  /** Of the lines that could be checked. */
  totals: Record<'invoiced' | 'expected' | 'difference', string>;
  /** For an agent. */
  reply?: Localized;
}

type CheckInput = z.output<typeof checkRequestSchema>;

/** It reads nothing of a customer's: all that it judges is in the input. */
export async function checkWithTotals(input: CheckInput): Promise<CheckedInvoice> {
  const check = await checkRequest(input);
  const checked = check.lines.filter(({ expected }) => expected !== null);
  const total = (column: keyof CheckedInvoice['totals']): string =>
    cents(sum(checked.map((line) => line[column] ?? 0)));
  const totals = { invoiced: total('invoiced'), expected: total('expected'), difference: total('difference') };
  return { ...check, totals };
}

export async function checkTypedInvoice(actor: Checker, input: CheckInput): Promise<CheckedInvoice> {
  const check = await checkWithTotals(input);
  if (actor.role !== 'support') return check;
  const { name: operator } = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  return { ...check, reply: checkReply(check, nameOf(input.decision), { agent: actor.name, operator }) };
}
