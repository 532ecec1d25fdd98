import type { Prisma } from '@/generated/prisma/client';
import type { Parties } from '@/lib/billing/frozen';
import { missingParticulars } from '@/lib/billing/particulars';
import type { Plan } from '@/lib/billing/plan';
import { partsOf, type StoredAddress } from '@/lib/core/address';
import type { Tx } from '../platform/db';

const ADDRESS = { address: true, street: true, postcode: true, city: true, country: true } as const;
const PARTY = { ...ADDRESS, name: true, ico: true, taxId: true, vatId: true } as const;
const CONTACT = { iban: true, email: true, phone: true } as const;
export const BUYER = { ...PARTY, household: true } as const;

function withParts<Row extends StoredAddress>(row: Row): Omit<Row, Exclude<keyof StoredAddress, 'address'>> {
  const { street, postcode, city, country, ...party } = row;
  const parts = partsOf(row);
  return { ...party, ...(parts && { parts }) };
}

export async function loadSellerParty(tx: Tx, id: string): Promise<Parties['seller']> {
  const select = { ...PARTY, ...CONTACT, registerEntry: true, qualityStandards: true, vatPayer: true } as const;
  return withParts(await tx.operator.findUniqueOrThrow({ where: { id }, select }));
}

type PointRow = Parties['point'] & { customer: Prisma.CustomerGetPayload<{ select: typeof BUYER }> };

export function partiesOf(seller: Parties['seller'], { customer, name, eic, address }: PointRow): Parties {
  return { seller, buyer: withParts(customer), point: { name, eic, address } };
}

/**
 * Blocks what would be issued without a particular that the law requires. A point's bills wait together, so that none
 * is cancelled without its replacement. Periods that are billed right need nothing.
 */
export function requireParticulars(plan: Plan, parties: Parties): Plan {
  const lacking = plan.issues.map(({ to, priced, corrects }) => {
    const vatPayer = priced?.vatPayer ?? corrects?.vatPayer ?? parties.seller.vatPayer;
    return missingParticulars({ ...parties, seller: { ...parties.seller, vatPayer } }, to);
  });
  const reasons = lacking.findLast(({ length }) => length > 0);
  if (!reasons) return plan;
  const blocked = plan.issues.map(({ from, to }) => ({ from, to, reasons }));
  return { ...plan, issues: [], blocked: [...plan.blocked, ...blocked] };
}
