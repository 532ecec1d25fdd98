/** Markup that is safe to put into a document. A plain string never is: it is always escaped. */
export interface Xml {
  lines: string[];
}

/** What is absent leaves no element, since Peppol allows no empty one. */
export type Child = Xml | Child[] | false | '' | null | undefined;

type Attributes = Record<string, string>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escaped = (text: string): string =>
  text.replace(NOT_IN_XML, '\ufffd').replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);

const opening = (name: string, attributes: Attributes): string =>
  `<${name}${Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${escaped(value)}"`)
    .join('')}>`;

const linesOf = (child: Child): string[] => (Array.isArray(child) ? child.flatMap(linesOf) : child ? child.lines : []);

function element(name: string, children: Child[], attributes: Attributes = {}): Child {
  const inner = linesOf(children).map((line) => `  ${line}`);
  return inner.length > 0 && { lines: [opening(name, attributes), ...inner, `</${name}>`] };
}

/** A basic component, which holds a value. */
export function cbc(name: string, value: string | false | null | undefined, attributes: Attributes = {}): Child {
  if (!value || !value.trim()) return undefined;
  return { lines: [`${opening(`cbc:${name}`, attributes)}${escaped(value)}</cbc:${name}>`] };
}

/** An aggregate component, which holds others. */
export const cac = (name: string, ...children: Child[]): Child => element(`cac:${name}`, children);

export const euros = (name: string, amount: string): Child => cbc(name, amount, { currencyID: 'EUR' });

const SCHEMAS = 'urn:oasis:names:specification:ubl:schema:xsd';

export function ublDocument(root: string, ...children: Child[]): string {
  const namespaces = {
    xmlns: `${SCHEMAS}:${root}-2`,
    'xmlns:cac': `${SCHEMAS}:CommonAggregateComponents-2`,
    'xmlns:cbc': `${SCHEMAS}:CommonBasicComponents-2`,
  };
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...linesOf(element(root, children, namespaces)), ''].join('\n');
}
