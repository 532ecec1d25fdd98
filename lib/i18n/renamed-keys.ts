/** Audit entries, run items and summaries store message keys, so a key of an earlier release must keep its words. */
const RENAMED: [released: RegExp, now: string][] = [
  [/^bills\./, 'billing.'],
  [/^editor\./, 'decisions.editor.'],
  [/^network\./, 'operator.'],
  [/^account\.(terms|contract|cost|analysis|heat|upload|meter|alert)\./, 'points.$1.'],
];

export function currentKey(key: string): string {
  const renamed = RENAMED.find(([released]) => released.test(key));
  return renamed ? key.replace(...renamed) : key;
}
