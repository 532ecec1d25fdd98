import { z } from 'zod';
import { eicInput } from '@/lib/core/eic';
import { blankable, emailInput, icoInput } from '@/lib/core/form-input';
import { complain, dayInput, textInput } from '@/lib/core/input';
import { msg, type MessageKey } from '@/lib/i18n/message';

// Both are below the length at which a spreadsheet's cell is cut, so that an overlong one is refused.
const nameInput = textInput(160);
const addressInput = textInput(190);

/** A code as people copy it: in any case, with or without spaces. */
function codeInput(isValid: (code: string) => boolean, problem: MessageKey): z.ZodType<string, string> {
  return z
    .string()
    .max(64)
    .transform((text) => text.replace(/\s/g, '').toUpperCase())
    .superRefine((code, context) => {
      if (!isValid(code)) complain(context, msg(problem));
    });
}

/** ISO 13616: with its first four characters moved to the end and letters as numbers, it leaves 1 modulo 97. */
function isIban(code: string): boolean {
  if (!/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(code)) return false;
  const digits = [...(code.slice(4) + code.slice(0, 4))].map((character) => parseInt(character, 36)).join('');
  return BigInt(digits) % 97n === 1n;
}

const party = {
  name: nameInput,
  address: addressInput,
  taxId: blankable(codeInput((code) => /^\d{10}$/.test(code), 'operator.refusal.notTaxId')),
  vatId: blankable(
    codeInput((code) => /^(SK\d{10}|(?!SK)[A-Z]{2}[A-Z\d]{2,12})$/.test(code), 'operator.refusal.notVatId'),
  ),
  email: blankable(emailInput),
};

export const operatorDetailsSchema = z.strictObject({
  ...party,
  iban: blankable(codeInput(isIban, 'operator.refusal.notIban')),
  phone: blankable(textInput(40)),
});

export const customerSchema = z.strictObject({ ...party, ico: blankable(icoInput) });
export type CustomerDetails = z.output<typeof customerSchema>;

export const placeSchema = z.strictObject({
  eic: blankable(eicInput),
  name: nameInput,
  address: addressInput,
  endedOn: blankable(dayInput),
});
export type Place = z.output<typeof placeSchema>;

/** What a message calls a point. */
export const codeOf = ({ eic, name }: Pick<Place, 'eic' | 'name'>): string => eic ?? name;

/** The fields of `after` that `before` has otherwise, for the audit log; nothing if there is none. */
export function changesBetween<Fields extends object>(
  before: NoInfer<Fields>,
  after: Fields,
): { before: Partial<Fields>; after: Partial<Fields> } | undefined {
  const keys = (Object.keys(after) as (keyof Fields)[]).filter((key) => before[key] !== after[key]);
  const pick = (fields: Fields): Partial<Fields> =>
    Object.fromEntries(keys.map((key) => [key, fields[key]])) as Partial<Fields>;
  return keys.length > 0 ? { before: pick(before), after: pick(after) } : undefined;
}
