import { z } from 'zod';
import { round, sum, type Decimal } from '@/lib/core/decimal';
import { signedDecimal } from '@/lib/core/input';
import { LEVY_KINDS } from '@/lib/tariff/levy';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';

export const INVOICE_KINDS = [...LINE_KINDS, ...LEVY_KINDS] as const;
export type InvoiceKind = (typeof INVOICE_KINDS)[number];

export const isLineKind = (kind: InvoiceKind): kind is LineKind => (LINE_KINDS as readonly string[]).includes(kind);

/** Charged for each kWh taken. */
export const PER_KWH: InvoiceKind[] = [
  ...(['energy', 'energy-vt', 'energy-nt', 'losses'] as const),
  ...LEVY_KINDS.filter((kind) => kind !== 'vat'),
];
export const MONTHLY: InvoiceKind[] = ['capacity', 'point', 'second-feeder', 'producer', 'unmetered'];

export const MOST_LINES = 500;
export const LONGEST_NAME = 300;
export const LONGEST_UNIT = 20;

/** Why a line is known not to be distribution: electricity itself, the operator's own line, or a payment made before. */
export const ASIDES = ['supply', 'own', 'advance'] as const;
export type Aside = (typeof ASIDES)[number];

/** A line as it is read from a file can be sent as it is. */
const lineSchema = z.strictObject({
  /** `null` sets the line aside: it counts only towards the base of VAT. */
  kind: z.enum(INVOICE_KINDS).nullable(),
  amount: signedDecimal,
  quantity: signedDecimal.nullish(),
  unit: z.string().max(LONGEST_UNIT).nullish(),
  unitPrice: signedDecimal.nullish(),
  name: z.string().max(LONGEST_NAME).nullish(),
  aside: z.enum(ASIDES).nullish(),
});

/** Lines of the same kind are added up. */
export const invoiceSchema = z.array(lineSchema).min(1).max(MOST_LINES);
export type Invoice = z.output<typeof invoiceSchema>;

export const linesIn = (invoice: Invoice, kind: InvoiceKind | null): Invoice =>
  invoice.filter((line) => line.kind === kind);
export const totalOf = (lines: Invoice): Decimal => round(sum(lines.map(({ amount }) => amount)), 2);
