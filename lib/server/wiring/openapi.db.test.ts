import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { z } from 'zod';
import cases from '@/lib/pricing/cases.json';
import { shippedDecision } from '@/test/shipped';
import { openApiDocument } from './openapi';

const { paths, components } = JSON.parse(
  JSON.stringify(openApiDocument()).replaceAll('#/components/schemas/', '#/$defs/'),
);

it('lists every public route', () => {
  const routes = readdirSync('app/api/v1', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(Object.keys(paths).sort()).toEqual(['/api/health', ...routes.map(({ name }) => `/api/v1/${name}`)].sort());
});

it('describes the requests that the API takes', () => {
  const { content } = paths['/api/v1/quote'].post.requestBody;
  const [json, withFiles] = [
    content['application/json'].schema,
    content['multipart/form-data'].schema.properties.request,
  ].map((schema) => z.fromJSONSchema({ ...schema, $defs: components.schemas }));
  const own = (decision) => json.safeParse({ ...cases[0].request, decision }).success;
  expect([shippedDecision('0198/2021/E'), { rates: [] }].map(own)).toEqual([true, false]);
  for (const { request } of cases) {
    const { usage, ...rest } = request;
    expect([request, rest].map((body) => json.safeParse(body).success)).toEqual([true, false]);
    expect([request, rest].map((body) => withFiles.safeParse(body).success)).toEqual([false, true]);
  }
});
