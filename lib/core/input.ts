import { z } from 'zod';
import { asDay, asNumber, msg, type Message } from '@/lib/i18n/message';
import { isDay } from './calendar';
import { Refusal, refuse, type Problem } from './refusal';

const MOST_PROBLEMS = 20;
export const EARLIEST_DAY = '1990-01-01';
export const LATEST_DAY = '2099-12-31';
const WHOLE_DIGITS = 12;
const DECIMAL_DIGITS = 12;
const NOT_A_NUMBER = 'Not a number';
const DECIMAL_COMMA = /^-?\d[\d\s.]*,\d+$/;
const MOST_VALUES = 100_000;

/** Reports `message` from inside a zod refinement. */
export function complain(context: z.RefinementCtx, message: Message, path: PropertyKey[] = []): void {
  context.addIssue({ code: 'custom', path, params: { message }, continue: false });
}

const excerpt = (value: unknown): string => String(value).slice(0, 40);

function numberProblem(text: string): Message | undefined {
  if (text === '') return msg('input.required');
  const match = /^-?(\d+)(?:\.(\d+))?$/.exec(text);
  // A form turns a decimal comma into a point, so one that arrives here is from the API or a document.
  if (!match) return msg(DECIMAL_COMMA.test(text) ? 'input.decimalComma' : 'input.notNumber', { value: excerpt(text) });
  if ((match[1]?.length ?? 0) <= WHOLE_DIGITS && (match[2]?.length ?? 0) <= DECIMAL_DIGITS) return undefined;
  return msg('input.tooManyDigits', { whole: WHOLE_DIGITS, decimals: DECIMAL_DIGITS });
}

/** A JSON number is written out plainly, without the noise that binary fractions leave past the last digit we take. */
function plain(value: string | number): string {
  if (typeof value === 'string') return value.trim();
  const text = String(value);
  return numberProblem(text) && Math.abs(value) < 1e21 ? value.toFixed(DECIMAL_DIGITS).replace(/\.?0+$/, '') : text;
}

/** A decimal string or a JSON number, read as a decimal string. */
export const signedDecimal = z
  .union([z.string(), z.number()], NOT_A_NUMBER)
  .transform(plain)
  .superRefine((text, context) => {
    const problem = numberProblem(text);
    if (problem) complain(context, problem);
  });

export const nonNegativeDecimal = signedDecimal.superRefine((text, context) => {
  if (text.startsWith('-')) complain(context, msg('input.negative', { value: asNumber(text) }));
});

export const positiveDecimal = nonNegativeDecimal.superRefine((text, context) => {
  if (Number(text) === 0) complain(context, msg('input.zero'));
});

export const percentage = nonNegativeDecimal.superRefine((text, context) => {
  if (Number(text) > 100) complain(context, msg('input.tooBig', { limit: '100' }));
});

export const dayInput = z.string().superRefine((text, context) => {
  if (text === '') complain(context, msg('input.required'));
  else if (!isDay(text)) complain(context, msg('input.notDay', { value: excerpt(text) }));
  else if (text < EARLIEST_DAY || text > LATEST_DAY)
    complain(context, msg('input.dayOutOfRange', { from: asDay(EARLIEST_DAY), to: asDay(LATEST_DAY) }));
});

export const monthInput = z.string().superRefine((text, context) => {
  const day = `${text}-01`;
  if (text === '') complain(context, msg('input.required'));
  else if (!isDay(day) || day < EARLIEST_DAY || day > LATEST_DAY)
    complain(context, msg('input.notMonth', { value: excerpt(text) }));
});

/** PostgreSQL cannot store NUL, and no user's text needs a control character beyond those `allowed`. */
function userText(longest: number, allowed: string): z.ZodString {
  return z
    .string()
    .trim()
    .min(1)
    .max(longest)
    .superRefine((text, context) => {
      if (text.match(/[\p{Cc}\p{Cs}]/gu)?.some((character) => !allowed.includes(character)))
        complain(context, msg('input.controlCharacters'));
    });
}

/** One line of a user's text. */
export const textInput = (longest: number): z.ZodString => userText(longest, '');

/** A user's text of several lines. */
export const paragraphsInput = (longest: number): z.ZodString => userText(longest, '\t\r\n');

function describe(issue: z.core.$ZodIssue): Message {
  if (issue.code === 'custom' && issue.params?.message) return issue.params.message as Message;
  if (issue.input === undefined || issue.input === '') return msg('input.required');
  if (issue.message === NOT_A_NUMBER) return msg('input.notNumber', { value: excerpt(JSON.stringify(issue.input)) });
  switch (issue.code) {
    case 'invalid_type':
      return msg('input.wrongType', { expected: issue.expected });
    case 'invalid_value':
      return msg('input.notOneOf', { values: issue.values.map(String).join(', ') });
    case 'too_small':
      if (issue.origin === 'string') return msg('input.tooShort', { limit: Number(issue.minimum) });
      if (issue.origin === 'array') return msg('input.tooFew', { limit: Number(issue.minimum) });
      return msg('input.tooSmall', { limit: asNumber(String(issue.minimum)) });
    case 'too_big':
      if (issue.origin === 'string') return msg('input.tooLong', { limit: Number(issue.maximum) });
      if (issue.origin === 'array') return msg('input.tooMany', { limit: Number(issue.maximum) });
      return msg('input.tooBig', { limit: asNumber(String(issue.maximum)) });
    case 'invalid_format':
      return msg(issue.format === 'email' ? 'input.notEmail' : 'input.wrongFormat');
    default:
      return msg('input.wrongFormat');
  }
}

/** Of a union's alternatives, only the one of the input's type has anything useful to say. */
function unfolded(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const [fitting, ...others] = issue.errors.filter(
    (issues) => !issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0),
  );
  if (!fitting || others.length > 0) return [issue];
  return fitting.flatMap((inner) => unfolded({ ...inner, path: [...issue.path, ...inner.path] }));
}

export function problemsOf(error: z.ZodError): Problem[] {
  return error.issues.flatMap(unfolded).flatMap((issue): Problem[] => {
    const path = issue.path.map(String);
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((key) => ({
        field: [...path, excerpt(key)].join('.'),
        message: msg('input.unknownField'),
      }));
    return [{ ...(path.length > 0 && { field: path.join('.') }), message: describe(issue) }];
  });
}

/** Zod examines every entry of a list before its length, which for a huge one takes seconds. */
function refuseHuge(input: unknown): void {
  const values = [input];
  for (const value of values) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    for (const part of Object.values(value))
      if (values.push(part) > MOST_VALUES) refuse(msg('input.tooManyValues', { limit: asNumber(MOST_VALUES) }));
  }
}

/** The parsed input, or a refusal that names each field at fault. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  refuseHuge(input);
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  throw new Refusal(problemsOf(result.error).slice(0, MOST_PROBLEMS));
}
