import { variantOf, walk, type Shape, type Step } from '@/lib/tariff/shape';

/** The text under a key of the catalogs, if there is one. */
export type Lookup = (key: string) => string | undefined;

/** Where the options of a choice have their names, when other screens name them too. */
const CHOICE_NAMES: Record<string, string> = {
  use: 'tariff.use',
  ground: 'tariff.waiver',
  waives: 'tariff.kind',
  unpriced: 'tariff.kind',
  exemptions: 'tariff.exemption',
  largerOnly: 'decisions.connection',
  notCharged: 'decisions.connection',
  core: 'decisions.core',
};

export interface Labels {
  /** `owner` is the variant or field that holds the field; some names depend on it. */
  field(key: string, owner?: string): string;
  hint(key: string, owner?: string): string | undefined;
  /** What a mechanism or rule does, where its fields do not say. */
  meaning(name: string): string | undefined;
  choice(key: string, value: string | number): string;
  variant(by: string, name: string): string;
  /** A path as a trail that a person can follow: "C5 › Breaker table › Price per kW". */
  path(root: unknown, path: string): string;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function createLabels(lookup: Lookup, shape: Shape): Labels {
  const named = (group: string, key: string, owner = ''): string | undefined =>
    lookup(`decisions.editor.${group}.${owner}_${key}`) ?? lookup(`decisions.editor.${group}.${key}`);
  const field = (key: string, owner?: string): string => named('field', key, owner) ?? key;
  const variant = (by: string, name: string): string => lookup(`decisions.editor.variant.${by}.${name}`) ?? name;
  const choice = (key: string, value: string | number): string => {
    const name = lookup(`${CHOICE_NAMES[key] ?? 'decisions.editor.choice'}.${value}`);
    return name ? capitalised(name) : String(value);
  };

  function stepLabel({ key, shape: own, value }: Step, parent?: Step, next?: Step, owner?: string): string | undefined {
    const { code, upToAmps, rates, ground, charge } = (value ?? {}) as Record<string, unknown>;
    const isItem = parent?.shape?.type === 'list';
    if (own?.type === 'variants' && (isItem || key === 'charge')) return variant(own.by, variantOf(own, value) ?? '');
    if (!isItem)
      return own?.type === 'list' && next && ['rates', 'charges', 'bands', 'sharedCharges', 'conditions'].includes(key)
        ? undefined
        : field(key, owner);
    if (Array.isArray(rates)) {
      const mechanism = next ? undefined : (charge as { mechanism?: string } | undefined)?.mechanism;
      const codes = rates.length > 4 ? `${rates[0]} … ${rates.at(-1)}` : rates.join(', ');
      return [codes, mechanism && variant('mechanism', mechanism)].filter(Boolean).join(' › ');
    }
    if (typeof ground === 'string') return choice('ground', ground);
    return String(code ?? (upToAmps ? `3×${String(upToAmps)} A` : Number(key) + 1));
  }

  return {
    field,
    hint: (key, owner) => named('hint', key, owner),
    meaning: (name) => lookup(`decisions.editor.meaning.${name}`),
    choice,
    variant,
    path(root, path) {
      const steps = walk(shape, root, path);
      const labels = steps.map((step, index) => {
        const holder = steps
          .slice(0, index)
          .findLast(({ key, shape: held }) => held?.type === 'variants' || !/^\d+$/.test(key));
        return stepLabel(
          step,
          steps[index - 1],
          steps[index + 1],
          holder && (variantOf(holder.shape, holder.value) ?? holder.key),
        );
      });
      return labels.filter(Boolean).join(' › ');
    },
  };
}
