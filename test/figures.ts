import { dec } from '@/lib/core/decimal';

const WORDS = new Set(['clause', 'overrunClause', 'adjustClause', 'reading', 'name', 'text', 'address']);

function flatten(value, path, into) {
  if (typeof value !== 'object') into[path] = /^\d+\.\d+$/.test(value) ? dec(value).toFixed() : value;
  else for (const [key, item] of Object.entries(value)) if (!WORDS.has(key)) flatten(item, `${path}.${key}`, into);
}

/** Every figure and choice of a decision or draft, keyed so that the order and sharing of charges do not matter. */
export function figuresOf(decision): Record<string, unknown> {
  const { rates, sharedCharges, ...general } = decision;
  const figures = {};
  flatten(general, '', figures);
  for (const { code, voltage, charges, conditions } of rates) {
    figures[`${code}.voltage`] = voltage;
    const shared = sharedCharges.filter((entry) => entry.rates.includes(code)).map(({ charge }) => charge);
    for (const charge of [...charges, ...shared]) flatten(charge, `${code}.${charge.mechanism}`, figures);
    for (const condition of conditions) flatten(condition, `${code}.${condition.kind}`, figures);
    figures[`${code}.duties`] = conditions.filter(({ kind }) => kind === 'duty').length;
  }
  return figures;
}
