import { BlockList, isIP } from 'node:net';

/** Our HTTP server overwrites this header on every request, so a client cannot choose its value. */
export const CLIENT_ADDRESS_HEADER = 'x-sadzobnik-client-address';

export function clientAddress(headers: Pick<Headers, 'get'>): string {
  return headers.get(CLIENT_ADDRESS_HEADER) ?? 'unknown';
}

const family = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');
const unmapped = (address: string): string => address.trim().replace(/^::ffff:(?=\d+\.)/i, '');

export function proxyMatcher(networks: string[]): (address: string) => boolean {
  const trusted = new BlockList();
  for (const network of networks) {
    const [host = '', prefix] = network.split('/');
    if (prefix === undefined) trusted.addAddress(host, family(host));
    else trusted.addSubnet(host, Number(prefix), family(host));
  }
  return (address) => trusted.check(address, family(address));
}

/** Each proxy appends its peer to X-Forwarded-For, so only the entries that trusted proxies added are believed. */
export function resolveClientAddress(
  peer: string,
  forwardedFor: string,
  isProxy: (address: string) => boolean,
): string {
  let client = unmapped(peer);
  for (const hop of forwardedFor.split(',').map(unmapped).reverse()) {
    if (!isProxy(client) || isIP(hop) === 0) break;
    client = hop;
  }
  return client;
}
