import { expect, test } from 'vitest';
import { readSettings } from './settings';

test('with nothing set, the server is on loopback and mail goes to the log', () => {
  const settings = readSettings({ PORT: '', SMTP_URL: ' ' });
  expect(settings).toMatchObject({ host: '127.0.0.1', port: 3000, publicUrl: 'http://localhost:3000' });
  expect(settings.origins).toContain('http://127.0.0.1:3000');
  expect([settings.smtp, settings.trustedProxies]).toEqual([undefined, []]);
  expect(() => settings.authSecret).toThrow('AUTH_SECRET is not set');
});

test('a public address is the only origin', () => {
  expect(readSettings({ PUBLIC_URL: 'https://Tarify.example.com/' }).origins).toEqual(['https://tarify.example.com']);
});

test.each([
  ['PORT', '80a', 'whole number from 0 to 65535'],
  ['PORT', '65536', 'whole number from 0 to 65535'],
  ['HOST', 'http://x', 'IP address or a host name'],
  ['PUBLIC_URL', 'example.com', 'address such as'],
  ['PUBLIC_URL', 'https://example.com/app', 'no path'],
  ['DATABASE_URL', 'mysql://localhost/a', 'postgresql://'],
  ['AUTH_SECRET', 'short', '32 characters'],
  ['NEXT_SERVER_ACTIONS_ENCRYPTION_KEY', 'short', 'base64'],
  ['RATE_LIMIT_PER_MINUTE', '0', 'whole number from 1'],
  ['TRUSTED_PROXIES', '127.0.0.0/33', 'IP addresses or networks'],
  ['TRUSTED_PROXIES', 'true', 'IP addresses or networks'],
  ['MAIL_FROM', 'Sadzobník', 'sender such as'],
  ['LOG_LEVEL', 'loud', 'debug, info, warn or error'],
])('%s=%s is refused', (name, value, rule) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`${name} must .*${rule}`));
});

test('every fault is named at once, and no value is repeated', () => {
  const read = () => readSettings({ PORT: 'x', SMTP_URL: 'http://user:hunter2@localhost' });
  expect(read).toThrow(/PORT must.*SMTP_URL must.*MAIL_FROM is needed/s);
  expect(read).not.toThrow(/hunter2/);
});
