import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseForm } from './form';

const TYPE = 'multipart/form-data; boundary=x';
const part = (head, body) => `--x\r\nContent-Disposition: form-data; ${head}\r\n\r\n${body}\r\n`;
const latin = (text) => [Buffer.from(text, 'latin1')];

it('gives back what a browser sent, wherever the network cuts it', async () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'aá ;="\\/%2.,\n'), minLength: 1 })
    .filter((n) => !n.includes('%22'));
  const files = fc.array(fc.tuple(name, fc.uint8Array({ maxLength: 300 })), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      files,
      fc.string({ unit: 'grapheme' }),
      fc.integer({ min: 1, max: 200 }),
      async (sent, text, cut) => {
        const form = new FormData();
        form.set('request', text);
        for (const [name, bytes] of sent) form.append('file', new File([bytes], name));
        const encoded = new Response(form);
        const body = new Uint8Array(await encoded.arrayBuffer());
        const chunks = Array.from({ length: Math.ceil(body.length / cut) }, (_, at) =>
          body.slice(at * cut, (at + 1) * cut),
        );
        const read = await parseForm(chunks, encoded.headers.get('content-type'));
        expect(read.get('request')).toBe(text);
        expect(read.get('options')).toBeNull();
        const got = read.getAll('file').map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]);
        expect(await Promise.all(got)).toEqual(sent);
      },
    ),
    { seed: 19, numRuns: 200 },
  );
});

it('takes a file whose name is not UTF-8', async () => {
  const form = await parseForm(latin(`${part('name="file"; filename="máj.csv"', 'a;b')}--x--\r\n`), TYPE);
  expect(await form.get('file').text()).toBe('a;b');
});

it.each([
  ['no end', part('name="file"; filename="a.csv"', 'a;b')],
  ['a part without a name', `${part('filename="a.csv"', 'a;b')}--x--\r\n`],
  ['no parts', 'a;b'],
])('refuses a form with %s', async (_, body) => {
  await expect(parseForm(latin(body), TYPE)).rejects.toThrow();
});
