import { inflateRawSync } from 'node:zlib';
import type { z } from 'zod';
import { viewSchema, type View } from '@/lib/compare/view-schema';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { requestSchema, type PricingRequest } from '@/lib/pricing/request';

export const LARGEST_LINK_BYTES = 2_000_000;

function unpack<Content>(token: string, schema: z.ZodType<Content>): Content | undefined {
  try {
    const json = inflateRawSync(Buffer.from(token, 'base64url'), { maxOutputLength: LARGEST_LINK_BYTES });
    return schema.parse(JSON.parse(json.toString()));
  } catch {
    return undefined;
  }
}

/** The request in a link that `compareHref` made. */
export function openLink(token: string): PricingRequest {
  return unpack(token, requestSchema) ?? refuse(msg('compare.link.broken'));
}

/** The pins and columns that a link holds beside its request. */
export function openView(token: string): View {
  return unpack(token, viewSchema) ?? refuse(msg('compare.table.brokenLink'));
}
