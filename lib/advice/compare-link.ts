import { deflateSync, strToU8 } from 'fflate';
import type { PricingRequest } from '@/lib/pricing/request';

/**
 * The address that opens the comparison of `request`: its JSON, deflated, in base64url. It sits in the fragment,
 * which a browser never sends, so it stays out of every log.
 */
export function compareHref(request: PricingRequest): string {
  const bytes = deflateSync(strToU8(JSON.stringify(request)), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `/compare#r=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}
