import { SaxesParser } from 'saxes';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import { decodeText } from '@/lib/readings/file/decode';

/** An element under its local name, so that no prefix matters. */
export interface Element {
  name: string;
  namespace: string;
  attributes: Map<string, string>;
  text: string;
  children: Element[];
}

const MOST_ELEMENTS = 100_000;
const DEEPEST = 40;

function decoded(bytes: Uint8Array): string {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 1024));
  if (/^\s*%PDF-/.test(head)) refuse(msg('explain.file.pdf'), 'file');
  if (head.startsWith('PK\x03\x04')) refuse(msg('explain.file.archive'), 'file');
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)["']/.exec(head)?.[1];
  // A file that was saved again often keeps its declaration, so bytes that are sound UTF-8 are taken as that.
  for (const label of declared && !/^utf-?16/i.test(declared) ? ['utf-8', declared] : [])
    try {
      return new TextDecoder(label, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  return decodeText(bytes) ?? refuse(msg('explain.file.notXml'), 'file');
}

/** The root of an XML file. A DTD is refused, so nothing in a file can name another or expand. */
export function parseXml(bytes: Uint8Array): Element {
  const text = decoded(bytes).trimStart();
  if (!text.startsWith('<')) refuse(msg(text ? 'explain.file.notXml' : 'explain.file.empty'), 'file');
  const top: Element = { name: '', namespace: '', attributes: new Map(), text: '', children: [] };
  const open = [top];
  let count = 0;
  const parser = new SaxesParser({ xmlns: true });
  const addText = (more: string): void => {
    (open.at(-1) ?? top).text += more;
  };
  parser.on('doctype', () => refuse(msg('explain.file.dtd'), 'file'));
  parser.on('error', () => {
    if (/<!(DOCTYPE|ENTITY)/i.test(text)) refuse(msg('explain.file.dtd'), 'file');
    refuse(msg('explain.file.broken', { line: asNumber(parser.line) }), 'file');
  });
  parser.on('opentag', ({ local, uri, attributes }) => {
    if (++count > MOST_ELEMENTS || open.length > DEEPEST) refuse(msg('explain.file.tooComplex'), 'file', 413);
    const values = new Map(Object.values(attributes).map((attribute) => [attribute.local, attribute.value]));
    const element = { name: local, namespace: uri, attributes: values, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();
  return top.children[0] ?? refuse(msg('explain.file.notXml'), 'file');
}

const UBL = 'urn:oasis:names:specification:ubl:';

export const isUbl = ({ namespace }: Element): boolean => namespace === '' || namespace.startsWith(UBL);

/** UBL's own elements at a path such as `Item/Name`. */
export function all(element: Element, path: string): Element[] {
  return path
    .split('/')
    .reduce(
      (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name && isUbl(child))),
      [element],
    );
}

export const textsAt = (element: Element, path: string): string[] =>
  all(element, path).flatMap(({ text }) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || []);

export const textAt = (element: Element, path: string): string | undefined => textsAt(element, path)[0];
