import { afterEach, expect, test, vi } from 'vitest';
import { db } from './db';
import { captureConsole, log } from './log';

function logged(act: () => void): string {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  act();
  const text = write.mock.calls.map(([line]) => line).join('');
  write.mockRestore();
  return text;
}

afterEach(() => vi.unstubAllGlobals());

test('an entry is one line of JSON with private fields hidden', () => {
  const line = logged(() => log.warn({ userId: 'u1', email: 'a@example.com', body: { password: 'p' } }, 'Refused'));
  expect(JSON.parse(line)).toEqual({
    level: 'warn',
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    msg: 'Refused',
    userId: 'u1',
    email: '[hidden]',
    body: { password: '[hidden]' },
  });
});

test('addresses, passwords and tokens leave free text', () => {
  const err = new Error('smtp://user:hunter2@localhost refused jana@example.com at /reset?token=abc123');
  const line = logged(() => log.error({ err }, 'Mail to jana@example.com failed'));
  expect(line).not.toMatch(/hunter2|jana|abc123/);
  expect(JSON.parse(line).err).toMatchObject({ type: 'Error', message: expect.stringContaining('refused') });
});

test.each([
  ['a refused argument', () => db.organisation.create({ data: { name: 'Jana Tajná', id: 5 as never } })],
  ['a failed cast', () => db.$queryRaw`SELECT ${'Jana Tajná'}::int`],
  ['a broken constraint', () => db.user.create({ data: { name: 'Jana Tajná', email: 'j', role: 'staff' } })],
])('the data of %s stays out of the log, also when a library prints the error', async (_, query) => {
  const err = await query().catch((error) => error);
  expect(err).toBeInstanceOf(Error);
  vi.stubGlobal('console', { ...console });
  captureConsole();
  const lines = logged(() => {
    log.error({ err }, 'Failed');
    log.error(err);
    console.error('⨯', err);
  });
  expect(lines.trim().split('\n')).toHaveLength(3);
  expect(lines).not.toContain('Tajná');
});
