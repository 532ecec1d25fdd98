/** The decision schema as plain data: what a form needs to know about each part. */
export type Shape = { optional?: boolean } & (
  | { type: 'text' | 'localized' | 'decimal' | 'integer' | 'day' | 'boolean' | 'rate' }
  | { type: 'choice'; options: (string | number)[] }
  | { type: 'list'; item: Shape; least: number; most: number }
  | { type: 'group'; fields: Record<string, Shape> }
  /** Groups told apart by the field `by`. */
  | { type: 'variants'; by: string; variants: Record<string, Record<string, Shape>> }
);

export type ShapeOf<Type extends Shape['type']> = Extract<Shape, { type: Type }>;

/** The fields of a group, or of the variant that `value` is. */
export function fieldsOf(shape: Shape | undefined, value: unknown): Record<string, Shape> {
  if (shape?.type === 'variants') return shape.variants[variantOf(shape, value) ?? ''] ?? {};
  return shape?.type === 'group' ? shape.fields : {};
}

export function variantOf(shape: Shape | undefined, value: unknown): string | undefined {
  const name = shape?.type === 'variants' && (value as Record<string, unknown> | undefined)?.[shape.by];
  return typeof name === 'string' ? name : undefined;
}

/** One step of a path into a decision. */
export interface Step {
  key: string;
  path: string;
  shape: Shape | undefined;
  value: unknown;
}

export function walk(shape: Shape, root: unknown, path: string): Step[] {
  const steps: Step[] = [];
  let at: Step = { key: '', path: '', shape, value: root };
  for (const key of path.split('.')) {
    at = {
      key,
      path: at.path ? `${at.path}.${key}` : key,
      shape: at.shape?.type === 'list' ? at.shape.item : fieldsOf(at.shape, at.value)[key],
      value: (at.value as Record<string, unknown> | undefined)?.[key],
    };
    steps.push(at);
  }
  return steps;
}

/** A new part with nothing filled in: only the lists and switches that it must have. */
export function blank(shape: Shape, variant?: string): unknown {
  if (shape.type === 'boolean') return false;
  if (shape.type === 'list')
    return shape.item.type === 'group' ? Array.from({ length: shape.least }, () => blank(shape.item)) : [];
  if (shape.type !== 'group' && shape.type !== 'variants') return undefined;
  const chosen = shape.type === 'variants' ? { [shape.by]: variant ?? Object.keys(shape.variants)[0] } : {};
  const fields = Object.entries(fieldsOf(shape, chosen)).map(([key, field]) => [
    key,
    field.optional ? undefined : blank(field),
  ]);
  return { ...chosen, ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
}
