import { z } from 'zod';
import { complain, dayInput, nonNegativeDecimal, percentage, positiveDecimal, textInput } from '@/lib/core/input';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import { decisionNumberSchema } from '../decision';
import { rateCodeSchema } from '../fields';
import { FAMILIES, USES, VOLTAGES } from '../vocabulary';
import { MOST_RATES, pricesAsked, RATE_PRICES, type RatePrice, type ShortForm, type ShortRate } from './form';
import { usualCode } from './usual';

const typed = z.string().trim().max(200);
const bands = z
  .array(z.strictObject({ upToMwh: typed, value: typed }))
  .min(1)
  .max(10)
  .optional();

/** The form's structure. What is typed into it is for `formProblems` to judge, so that all faults show at once. */
export const shortFormSchema: z.ZodType<ShortForm, ShortForm> = z.strictObject({
  family: z.enum(['', ...FAMILIES]),
  ...{ operator: typed, number: typed, validFrom: typed, validTo: typed },
  unit: z.enum(['kWh', 'MWh']),
  powerUnit: z.enum(['kW', 'MW']),
  reactiveUnit: z.enum(['kVArh', 'MVArh']),
  levyUnit: z.enum(['kWh', 'MWh']),
  rates: z
    .array(
      z.strictObject({
        code: typed,
        voltage: z.enum(VOLTAGES),
        use: z.enum(['', ...USES, 'seasonal', 'unmetered']),
        ampsOf: z.enum(['', 'each-phase', 'three-phases']),
        ntHours: typed,
        ...(Object.fromEntries(RATE_PRICES.map((name) => [name, typed])) as Record<RatePrice, typeof typed>),
      }),
    )
    .min(1)
    .max(MOST_RATES),
  ...{ rkOverrun: typed, mrkOverrun: typed, reactiveSupply: typed },
  ...{ tss: typed, tps: typed, nuclearFund: typed, vat: typed },
  levyBands: z.strictObject({ tss: bands, tps: bands, nuclearFund: bands }),
});

export const codeOf = ({ family }: ShortForm, { code, voltage }: ShortRate): string =>
  code || usualCode(family, voltage);

const saying = (schema: z.ZodType, message: Message): z.ZodType =>
  z.string().superRefine((text, context) => {
    if (!schema.safeParse(text).success) complain(context, message);
  });

/** A field that must be filled in, or may stay empty. */
type Rule = [path: string, value: string, schema: z.ZodType, needed?: Message | false];

const REQUIRED = msg('input.required');
const NT_HOURS = saying(z.string().regex(/^(?:[1-9]|1\d|2[0-3])$/), msg('ownPrices.refusal.ntHours'));

function rateRules(form: ShortForm, index: number, needed: RatePrice[]): Rule[] {
  const rate = form.rates[index] as ShortRate;
  const asked = pricesAsked(rate);
  const code = codeOf(form, rate);
  const repeated = form.rates.slice(0, index).some((other) => codeOf(form, other) === code);
  const codeSchema = repeated
    ? saying(z.never(), msg('tariff.repeatedRate', { rate: code }))
    : saying(rateCodeSchema, msg('ownPrices.refusal.code'));
  const isEmpty = !asked.some((name) => name !== 'powerFactorShare' && rate[name]);
  const why = (name: RatePrice): Message | false => {
    if (needed.includes(name)) return REQUIRED;
    if (name === asked[0] && isEmpty) return msg('ownPrices.refusal.noPrice');
    if (name === 'pointFee') return rate.use === 'unmetered' && REQUIRED;
    const isBand = rate.ntHours !== '' && (name === 'energy' || name === 'nt');
    return isBand && Boolean(rate.energy || rate.nt) && msg('ownPrices.refusal.bothBands');
  };
  return [
    [`rates.${index}.code`, code, codeSchema],
    [`rates.${index}.ntHours`, rate.ntHours, NT_HOURS],
    ...asked.map((name): Rule => [`rates.${index}.${name}`, rate[name], nonNegativeDecimal, why(name)]),
  ];
}

interface Demands {
  /** The prices that a rate may not lack. */
  needed?: (rate: ShortRate, form: ShortForm) => RatePrice[];
  numbered?: boolean;
}

/** A form that a document can be made of. */
export function checkedForm({ needed, numbered }: Demands = {}): z.ZodType<ShortForm, ShortForm> {
  return shortFormSchema.superRefine((form, context) => {
    const { validFrom, validTo } = form;
    const order = msg('input.endBeforeStart', { from: asDay(validFrom), to: asDay(validTo) });
    const reversed = [validFrom, validTo].every((day) => dayInput.safeParse(day).success) && validTo < validFrom;
    const rules: Rule[] = [
      ['family', form.family, typed, msg('ownPrices.refusal.region')],
      ['operator', form.operator, textInput(200)],
      ['number', form.number, saying(decisionNumberSchema, msg('ownPrices.refusal.number')), numbered && REQUIRED],
      ['validFrom', validFrom, dayInput, REQUIRED],
      ['validTo', validTo, reversed ? saying(z.never(), order) : dayInput, REQUIRED],
      ...form.rates.flatMap((rate, index) => rateRules(form, index, needed?.(rate, form) ?? [])),
      ...(['rkOverrun', 'mrkOverrun', 'reactiveSupply', 'tss', 'tps', 'nuclearFund'] as const).map((name): Rule => [
        name,
        form[name],
        nonNegativeDecimal,
      ]),
      ['vat', form.vat, percentage],
      ...Object.entries(form.levyBands).flatMap(([levy, rows = []]) =>
        rows.flatMap(({ upToMwh, value }, index): Rule[] => [
          [`levyBands.${levy}.${index}.upToMwh`, upToMwh, positiveDecimal, index < rows.length - 1 && REQUIRED],
          [`levyBands.${levy}.${index}.value`, value, nonNegativeDecimal],
        ]),
      ),
    ];
    for (const [field, value, schema, missing] of rules) {
      const path = field.split('.');
      if (!value && missing) complain(context, missing, path);
      const issues = value ? schema.safeParse(value, { reportInput: true }).error?.issues : undefined;
      for (const issue of issues ?? []) context.addIssue({ ...issue, path });
    }
  });
}
