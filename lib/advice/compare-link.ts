import { deflateSync, strToU8 } from 'fflate';
import type { PricingRequest } from '@/lib/pricing/request';

/** JSON, deflated, in base64url. */
export function linkToken(content: object): string {
  const bytes = deflateSync(strToU8(JSON.stringify(content)), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * The address that opens the comparison of `request`. It sits in the fragment, which a browser never sends, so it
 * stays out of every log.
 */
export function compareHref(request: PricingRequest): string {
  return `/compare#r=${linkToken(request)}`;
}
