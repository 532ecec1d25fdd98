import { z } from 'zod';
import { adviceRequestSchema } from '@/lib/advice/request';
import { checkRequestSchema } from '@/lib/explain/check-invoice';
import { fileRequestSchema, quoteRequestSchema, requestSchema } from '@/lib/pricing/request';
import { readOptionsSchema } from '@/lib/readings/options';
import { ownPricesSchema } from '@/lib/tariff/own-prices';
import { explainRequestSchema } from '../pricing/explain-requests';

type Json = Record<string, unknown>;

interface Operation {
  summary: string;
  /** What the answer holds. */
  answer: string;
  json?: z.ZodType;
  /** One `file`; meter `files` alone, or beside a `request` that is the JSON body without its usage. */
  form?: 'file' | 'files' | 'request';
}

const OPERATIONS: Record<string, Operation> = {
  '/api/health': { summary: 'Whether the database answers', answer: 'It does; otherwise the status is 503.' },
  '/api/v1/openapi.json': { summary: 'This document', answer: 'OpenAPI 3.1.' },
  '/api/v1/decisions': { summary: 'The published decisions', answer: '`decisions`, each with its validity and rates.' },
  '/api/v1/decision-schema': { summary: 'The format of a decision', answer: 'A JSON Schema.' },
  '/api/v1/readings': {
    summary: 'Monthly usage from meter files',
    answer: '`usage`, `notes`, `sources` and `quality`.',
    form: 'files',
  },
  '/api/v1/extract': {
    summary: 'The prices in a decision or a price list, as PDF or text',
    answer: '`decision`, what is `missing` and `toConfirm`, `remarks`, and the source `lines` by field.',
    form: 'file',
  },
  '/api/v1/quote': {
    summary: 'Price one rate, line by line',
    answer: '`total`, `periods` with their `lines`, `notes`, and apart from them `levies` and `vat`.',
    json: quoteRequestSchema,
    form: 'request',
  },
  '/api/v1/compare': {
    summary: 'Every rate side by side',
    answer: '`options` (eligible first, cheapest first), `best`, `breakEvens` and `notes`.',
    json: requestSchema,
    form: 'request',
  },
  '/api/v1/advice': {
    summary: 'The lawful set-up with the least expected cost over the next twelve months',
    answer:
      '`recommended` with its `rkPlan`, `steps`, `savings`, the hindsight `best`, `current`, `saving` and `notes`; a report for `Accept: application/pdf`, the steps for `text/calendar`.',
    json: adviceRequestSchema,
    form: 'request',
  },
  '/api/v1/explain': {
    summary: 'Why two bills differ',
    answer: '`difference` and the `causes` that add up to it.',
    json: explainRequestSchema,
  },
  '/api/v1/check': {
    summary: 'Check an invoice',
    answer: '`matches`, `lines`, `findings`, and the `explanations` that fit the invoice as a whole.',
    json: checkRequestSchema,
  },
  '/api/v1/invoice': {
    summary: 'The lines of a UBL e-invoice',
    answer: '`from`, `to`, `eic`, and `invoice`, which `check` takes as it is.',
    form: 'file',
  },
};

const problemSchema = z.object({
  status: z.int(),
  title: z.string(),
  detail: z.string(),
  problems: z.array(z.object({ field: z.string().optional(), text: z.string() })),
});

/** Own prices are large and stand in every request, so they are described once. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  const { $schema, ...rest } = z.toJSONSchema(schema, {
    io: 'input',
    override: ({ zodSchema, jsonSchema: part }) => {
      if (schema === ownPricesSchema || (zodSchema as unknown) !== ownPricesSchema) return;
      for (const key of Object.keys(part)) Reflect.deleteProperty(part, key);
      part.$ref = '#/components/schemas/OwnPrices';
    },
  });
  return rest;
}

function formOf({ json, form }: Operation): Json {
  const file = { type: 'string', contentMediaType: 'application/octet-stream' };
  const files = { type: 'array', items: file };
  const properties: Json = form === 'file' ? { file } : { file: files, options: jsonSchema(readOptionsSchema) };
  if (form === 'request' && json) {
    const { properties: { usage, ...fields } = {}, required = [], ...request } = jsonSchema(json);
    const traction = jsonSchema(fileRequestSchema.shape.traction);
    properties.request = {
      ...request,
      properties: { ...fields, traction },
      required: required.filter((name) => name !== 'usage'),
    };
    properties.tractionFile = files;
  }
  return { schema: { type: 'object', properties, required: form === 'request' ? ['file', 'request'] : ['file'] } };
}

function describe(operation: Operation): Json {
  const { summary, answer, json, form } = operation;
  const content = {
    ...(json && { 'application/json': { schema: jsonSchema(json) } }),
    ...(form && { 'multipart/form-data': formOf(operation) }),
  };
  const described = {
    summary,
    parameters: [{ name: 'Accept-Language', in: 'header', schema: { type: 'string', examples: ['sk', 'en'] } }],
    responses: {
      200: { description: answer, content: { 'application/json': {} } },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
  return json || form ? { post: { ...described, requestBody: { required: true, content } } } : { get: described };
}

/** Request bodies are generated from the schemas that validate them. */
export function openApiDocument(): Json {
  return {
    openapi: '3.1.0',
    info: {
      title: 'Sadzobník',
      version: '1',
      description:
        'Slovak electricity distribution tariffs. Numbers are decimal strings; days are YYYY-MM-DD and `to` is inclusive.',
    },
    paths: Object.fromEntries(Object.entries(OPERATIONS).map(([path, operation]) => [path, describe(operation)])),
    components: {
      schemas: { OwnPrices: jsonSchema(ownPricesSchema) },
      responses: {
        Problem: {
          description: 'A refusal. `detail` says what is wrong, and where.',
          content: { 'application/problem+json': { schema: jsonSchema(problemSchema) } },
        },
      },
    },
  };
}
