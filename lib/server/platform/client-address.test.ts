import { expect, test } from 'vitest';
import { proxyMatcher, resolveClientAddress } from './client-address';

test.each([
  ['no proxy is trusted', [], '192.0.2.1', '192.0.2.9', '192.0.2.1'],
  ['the peer is not the proxy', ['127.0.0.1'], '192.0.2.1', '192.0.2.9', '192.0.2.1'],
  ['the proxy names the client', ['127.0.0.1'], '::ffff:127.0.0.1', '192.0.2.9', '192.0.2.9'],
  ['the client adds a false hop', ['127.0.0.1'], '127.0.0.1', '192.0.2.7, 192.0.2.9', '192.0.2.9'],
  ['two proxies forward it', ['::1', '127.0.0.0/8'], '::1', '192.0.2.7, 2001:db8::1, 127.0.0.5', '2001:db8::1'],
  ['the header holds no address', ['127.0.0.1'], '127.0.0.1', 'unknown', '127.0.0.1'],
  ['the socket has closed', ['127.0.0.1'], '', '192.0.2.9', ''],
])('the client address when %s', (_, proxies, peer, forwardedFor, client) => {
  expect(resolveClientAddress(peer, forwardedFor, proxyMatcher(proxies))).toBe(client);
});
