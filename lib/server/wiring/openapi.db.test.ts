import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { z } from 'zod';
import cases from '@/lib/pricing/cases.json';
import { openApiDocument } from './openapi';

const { paths } = JSON.parse(JSON.stringify(openApiDocument()));

it('lists every public route', () => {
  const routes = readdirSync('app/api/v1', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(Object.keys(paths).sort()).toEqual(['/api/health', ...routes.map(({ name }) => `/api/v1/${name}`)].sort());
});

it('describes the requests that the API takes', () => {
  const { content } = paths['/api/v1/quote'].post.requestBody;
  const [json, withFiles] = [
    content['application/json'].schema,
    content['multipart/form-data'].schema.properties.request,
  ].map((schema) => z.fromJSONSchema(schema));
  for (const { request } of cases) {
    const { usage, ...rest } = request;
    expect([request, rest].map((body) => json.safeParse(body).success)).toEqual([true, false]);
    expect([request, rest].map((body) => withFiles.safeParse(body).success)).toEqual([false, true]);
  }
});
