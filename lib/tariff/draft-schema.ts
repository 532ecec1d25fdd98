import { z } from 'zod';
import { complain, dayInput, signedDecimal } from '@/lib/core/input';
import { atMostKeys } from '@/lib/core/record-input';
import { msg } from '@/lib/i18n/message';
import { decisionFields } from './decision';
import { FLAGS, type DraftDecision } from './draft';
import { localizedSchema, rateCodeSchema } from './fields';
import type { Shape } from './shape';

const mapValues = <From, To>(record: Record<string, From>, map: (value: From, key: string) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

/** Every kind of decimal is `signedDecimal` with more checks, and so takes the same input. */
const isDecimal = (schema: unknown): boolean => schema instanceof z.ZodPipe && schema.in === signedDecimal.in;

function variantsOf(schema: z.ZodDiscriminatedUnion): Shape {
  const by = schema.def.discriminator;
  const variants = (schema.options as z.ZodObject[]).map(({ shape: { [by]: name, ...fields } }) => [
    (name as z.ZodLiteral).value,
    mapValues(fields, shapeOf),
  ]);
  return { type: 'variants', by, variants: Object.fromEntries(variants) };
}

function shapeOf(schema: unknown): Shape {
  if (schema === localizedSchema) return { type: 'localized' };
  if (schema === rateCodeSchema) return { type: 'rate' };
  if (schema === dayInput) return { type: 'day' };
  if (isDecimal(schema)) return { type: 'decimal' };
  if (schema instanceof z.ZodOptional) return { ...shapeOf(schema.unwrap()), optional: true };
  if (schema instanceof z.ZodString || schema instanceof z.ZodPipe) return { type: 'text' };
  if (schema instanceof z.ZodNumber) return { type: 'integer' };
  if (schema instanceof z.ZodBoolean) return { type: 'boolean' };
  if (schema instanceof z.ZodEnum) return { type: 'choice', options: schema.options };
  if (schema instanceof z.ZodLiteral) return { type: 'choice', options: [...schema.values] as number[] };
  if (schema instanceof z.ZodObject) return { type: 'group', fields: mapValues(schema.shape, shapeOf) };
  if (schema instanceof z.ZodDiscriminatedUnion) return variantsOf(schema);
  if (schema instanceof z.ZodArray) {
    const { minItems = 0, maxItems = 40 } = z.toJSONSchema(schema, { io: 'input' });
    return { type: 'list', item: shapeOf(schema.element), least: minItems, most: maxItems };
  }
  if (schema instanceof z.ZodRecord && schema.keyType instanceof z.ZodEnum) {
    const value = { ...shapeOf(schema.valueType), optional: true };
    return { type: 'group', fields: Object.fromEntries(schema.keyType.options.map((key) => [key, value])) };
  }
  throw new Error('A part of the decision schema has no form');
}

/** The editor's forms are drawn from this, so a field added to the schema appears in them. */
export const DECISION_SHAPE: Shape = shapeOf(decisionFields);

export const isClauseField = (key: string): boolean => /^clause$|Clause$/.test(key);

const typed = z
  .string()
  .max(1000)
  .superRefine((text, context) => {
    if (/[\0\p{Cs}]/u.test(text)) complain(context, msg('input.controlCharacters'));
  });

const looseFields = (fields: Record<string, Shape>): z.ZodRawShape =>
  mapValues(fields, (field) => loose(field).optional());

/** Any field may be absent or mistyped as yet, but the structure is the schema's. */
function loose(shape: Shape): z.ZodType {
  switch (shape.type) {
    case 'group':
      return z.strictObject(looseFields(shape.fields));
    case 'variants': {
      const variants = Object.entries(shape.variants).map(([name, fields]) =>
        z.strictObject({ [shape.by]: z.literal(name), ...looseFields(fields) }),
      );
      return z.discriminatedUnion(shape.by, variants as [z.ZodObject]);
    }
    case 'list':
      return z.array(loose(shape.item)).max(shape.most);
    case 'choice':
      return z.literal(shape.options);
    case 'localized':
      return z.strictObject({ sk: typed.optional(), en: typed.optional() });
    case 'boolean':
      return z.boolean();
    case 'integer':
      return z.union([z.number(), typed]);
    case 'decimal':
      return z.union([typed, z.number().pipe(signedDecimal as z.ZodType<string, number>)]);
    default:
      return typed;
  }
}

export const draftDecisionSchema = loose(DECISION_SHAPE) as z.ZodType<DraftDecision, DraftDecision>;

const MARKED_PATH = new RegExp(`^(?:${Object.keys(decisionFields.shape).join('|')})(?:\\.\\w{1,30}){0,10}$`);

export const marksSchema = atMostKeys(
  10_000,
  z.record(
    z.string().regex(MARKED_PATH),
    z.strictObject({ line: z.int().min(1).optional(), flag: z.enum(FLAGS).optional() }),
  ),
);

/** The format of a decision's JSON file. Rules that span fields are checked on import, as it cannot state them. */
export function decisionJsonSchema(): object {
  const schema = z.toJSONSchema(decisionFields, {
    io: 'input',
    override: ({ zodSchema, jsonSchema }) => {
      const part: unknown = zodSchema;
      if (part === dayInput) jsonSchema.format = 'date';
      // Only a price list may leave its clauses out, which is one of the rules that span fields.
      if (jsonSchema.required) jsonSchema.required = jsonSchema.required.filter((key) => !isClauseField(key));
      if (isDecimal(part)) Object.assign(jsonSchema, { pattern: '^\\d{1,12}(\\.\\d{1,12})?$', minimum: 0 });
    },
  });
  return { title: 'Price decision for electricity distribution', ...schema };
}
