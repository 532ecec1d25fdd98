import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { adviceRequestSchema } from '@/lib/advice/request';
import { addDays } from '@/lib/core/calendar';
import { parseInput } from '@/lib/core/input';
import { checkInvoice, checkRequestSchema } from '@/lib/explain/check-invoice';
import { fileRequestSchema, quoteRequestSchema, requestSchema } from '@/lib/pricing/request';
import { mappingSchema } from '@/lib/operator/import/mapping';
import { readOptionsSchema } from '@/lib/readings/options';
import { saveComparisonInput } from '@/lib/server/account/save-comparison';
import { choicesSchema } from '@/lib/server/operator/store-bulk-readings';
import { explainRequestSchema } from '@/lib/server/pricing/explain-requests';
import { draftDecisionSchema } from '@/lib/tariff/draft-schema';
import { discoverEntrances } from './access/discover';
import { shippedDecision } from './shipped';

// Each action gives its schema in place of running.
vi.mock('@/lib/server/platform/http/public', async (original) => ({
  ...(await original()),
  publicAction: (s) => () => s,
}));
vi.mock('@/lib/server/platform/http/private', async (original) => ({
  ...(await original()),
  privateAction: (_, s) => () => s,
}));

/** A route parses its own body, so these cannot be discovered. */
const OF_ROUTES = {
  ...{ requestSchema, quoteRequestSchema, fileRequestSchema, adviceRequestSchema, checkRequestSchema },
  ...{ explainRequestSchema, readOptionsSchema, saveComparisonInput, draftDecisionSchema, choicesSchema },
  mappingSchema,
};
const LONG_TEXTS = ['a', 'A', '1'].map((character) => character.repeat(30_000));
const FIXED = 'boolean number enum literal null undefined void never'.split(' ');

const checksOf = (schema) => [schema.def, ...(schema.def.checks ?? []).map((check) => check._zod.def)];
const hasMax = (schema) => checksOf(schema).some(({ check }) => check === 'max_length' || check === 'length_equals');
const repeats = (pattern: RegExp) => /[*+]|,\}/.test(pattern.source.replace(/\\.|\[[^\]]*\]/g, ''));

/** By its length, by a pattern that does not repeat, or by a refinement of `whole`, the pipe that it leads into. */
function isBoundedText(schema, whole): boolean {
  const patterns = checksOf(schema).flatMap(({ pattern }) => pattern ?? []);
  if (hasMax(schema) || patterns.some((pattern) => !repeats(pattern))) return true;
  return patterns.length === 0 && LONG_TEXTS.every((text) => !whole.safeParse(text).success);
}

/** The paths at which a schema takes a text, a list or a map of any size. */
function unbounded(schema, path: string, whole?): string[] {
  const { def } = schema;
  const unless = (bounded: unknown) => (bounded ? [] : [`${path} (${def.type})`]);
  if (def.innerType) return unbounded(def.innerType, path, whole);
  switch (def.type) {
    case 'string':
      return unless(isBoundedText(schema, whole ?? schema));
    case 'pipe':
      return unbounded(def.in.def.type === 'transform' ? def.out : def.in, path, whole ?? schema);
    case 'union':
      return def.options.flatMap((option) => unbounded(option, path, whole));
    case 'array':
      return [...unless(hasMax(schema)), ...unbounded(def.element, `${path}[]`)];
    case 'tuple':
      return [...unless(!def.rest), ...def.items.flatMap((item) => unbounded(item, `${path}[]`))];
    case 'record':
      return [
        ...unless(def.keyType.def.type === 'enum' || schema.meta()?.maxProperties),
        ...unbounded(def.keyType, `${path} key`),
        ...unbounded(def.valueType, `${path}.*`),
      ];
    case 'object':
      return [
        ...unless(!def.catchall || def.catchall.def.type === 'never'),
        ...Object.entries(def.shape).flatMap(([key, field]) => unbounded(field, `${path}.${key}`)),
      ];
    default:
      return unless(FIXED.includes(def.type));
  }
}

test('the walk finds what has no limit', () => {
  const schema = z.object({
    text: z.string().trim().optional(),
    pattern: z.string().regex(/^x\d+$/),
    list: z.array(z.object({ anything: z.unknown() })),
    map: z.record(z.string().max(3), z.int()),
    fine: z.array(z.uuid()).max(3),
  });
  expect(unbounded(schema, '')).toEqual([
    '.text (string)',
    '.pattern (string)',
    '.list (array)',
    '.list[].anything (unknown)',
    '.map (record)',
  ]);
});

test('no action or route takes a text, a list or a map of any size', async () => {
  const actions = (await discoverEntrances()).filter(({ kind }) => kind === 'action');
  expect(actions.length).toBeGreaterThan(50);
  const schemas = [...Object.entries(OF_ROUTES), ...actions.map(({ key, run }) => [key, run()] as const)];
  expect(schemas.flatMap(([name, schema]) => unbounded(schema, name))).toEqual([]);
}, 180_000);

describe('a pricing request', () => {
  const days = (count: number, first = '2021-01-01') =>
    Array.from({ length: count }, (_, index) => ({ from: addDays(first, index), to: addDays(first, index), kwh: '1' }));
  const changes = (count: number) => days(count).map(({ from }) => ({ from }));
  const contract = { decision: '0198/2021/E', rate: 'C2-X3', point: { voltage: 'NN', breaker: '3x25' } };
  const parse = (fields) => parseInput(quoteRequestSchema, { ...contract, usage: days(1), ...fields });
  const group = (count: number) => ({
    points: Array(20).fill({ name: 'a', mrkKw: 1, usage: days(count) }),
    peaks: [{ month: '2021-01', kw: 1 }],
  });
  const bands = (count: number) => Object.fromEntries(days(count).map((_, index) => [`B${index}`, { kwh: 0 }]));

  test.each([
    ['periods', 132, (count) => ({ usage: days(count) })],
    ['changes', 36, (count) => ({ changes: changes(count) })],
    ['periods for each of 20 traction points', 24, (count) => ({ traction: group(count) })],
    [
      'changes in an earlier period',
      4,
      (count) => ({ earlier: [{ ...contract, usage: days(1), changes: changes(count) }] }),
    ],
    ['time bands', 8, (count) => ({ usage: [{ ...days(1)[0], timeBands: bands(count) }] })],
  ])('takes %s up to %i', (_, limit, fields) => {
    expect(() => parse(fields(limit))).not.toThrow();
    expect(() => parse(fields(limit + 1))).toThrow('input.tooMany');
  });

  test('is refused unread when it is huge, or refers to itself', () => {
    const endless: unknown[] = [];
    endless.push(endless);
    for (const usage of [Array(100_000).fill({}), endless]) expect(() => parse({ usage })).toThrow('tooManyValues');
  });

  test('is checked against an invoice only up to 100 periods and changes', () => {
    const decision = shippedDecision(contract.decision);
    const check = (fields) => checkInvoice({ decision, request: parse(fields) }, [], [], []);
    expect(check({ usage: days(70), changes: changes(30) }).bill.periods).toHaveLength(70);
    expect(() => check({ usage: days(70), changes: changes(31) })).toThrow('explain.tooLarge');
  });
});
