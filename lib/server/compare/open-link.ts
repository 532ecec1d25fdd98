import { inflateRawSync } from 'node:zlib';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { requestSchema, type PricingRequest } from '@/lib/pricing/request';

export const LARGEST_LINK_BYTES = 2_000_000;

/** The request in a link that `compareHref` made. */
export function openLink(token: string): PricingRequest {
  try {
    const json = inflateRawSync(Buffer.from(token, 'base64url'), { maxOutputLength: LARGEST_LINK_BYTES });
    return requestSchema.parse(JSON.parse(json.toString()));
  } catch {
    return refuse(msg('compare.link.broken'));
  }
}
