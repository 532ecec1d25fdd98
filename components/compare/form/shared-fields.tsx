import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, type ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import type { FieldProps } from '@/components/ui/field';
import { SelectField, TextField } from '@/components/ui/inputs';
import type { Binding } from '@/components/ui/use-fields';
import type { Level } from '@/lib/server/compare/offer';

type TextKey<Group> = { [Key in keyof Group]-?: string extends Group[Key] ? Key : never }[keyof Group] & string;

/** Binds the text fields of a part of the request, where absent means empty. */
export function binder<Group extends object>(
  path: string,
  group: Group,
  onChange: (group: Group) => void,
): (key: TextKey<Group>) => Binding<string> {
  return (key) => ({
    name: `${path}.${key}`,
    value: (group[key] as string | undefined) ?? '',
    onChange: (text) => onChange({ ...group, [key]: text }),
  });
}

const USUAL_BREAKERS = ['1x16', '1x25', ...[16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160].map((amps) => `3x${amps}`)];

export function BreakerField(props: FieldProps & Binding<string>): ReactNode {
  const id = useId();
  return (
    <div>
      <TextField {...props} list={id} unit="A" autoComplete="off" maxLength={20} />
      <datalist id={id}>
        {USUAL_BREAKERS.map((breaker) => (
          <option key={breaker} value={breaker} />
        ))}
      </datalist>
    </div>
  );
}

export function RateField({
  rates,
  value,
  ...field
}: FieldProps & Binding<string> & { rates: Level['rates']; placeholder: string }): ReactNode {
  const options = rates.map(({ code, name }) => ({ value: code, label: `${code} · ${name}` }));
  return <SelectField {...field} options={options} value={rates.some(({ code }) => code === value) ? value : ''} />;
}

interface OptionalGroupProps<Group> extends FieldProps {
  value: Group | undefined;
  /** What the group starts as. */
  initial: NoInfer<Group>;
  onChange: (group: NoInfer<Group> | undefined) => void;
  children: (group: Group) => ReactNode;
}

/** A tick that brings its own fields. */
export function OptionalGroup<Group>({
  value,
  initial,
  onChange,
  children,
  ...field
}: OptionalGroupProps<Group>): ReactNode {
  return (
    <div>
      <Checkbox {...field} value={value !== undefined} onChange={(on) => onChange(on ? initial : undefined)} />
      {value !== undefined && <div className="mt-3 ml-2 space-y-3 border-l-2 pl-4">{children(value)}</div>}
    </div>
  );
}

interface ItemListProps<Item> {
  items: Item[];
  onChange: (items: Item[]) => void;
  create: () => Item;
  addLabel: string;
  title: (number: number) => string;
  children: (item: Item, change: (item: Item) => void, index: number) => ReactNode;
}

export function ItemList<Item>({ items, onChange, create, addLabel, title, children }: ItemListProps<Item>): ReactNode {
  const t = useTranslations('common');
  return (
    <div className="space-y-3">
      {items.map((item, index) => (
        <div key={index} role="group" aria-label={title(index + 1)} className="bg-canvas space-y-3 rounded-xl p-3 pt-1">
          <div className="text-muted -mr-2 mb-0 flex items-center justify-between text-xs font-medium">
            {title(index + 1)}
            <IconButton label={t('remove')} icon={<Trash2 />} onClick={() => onChange(items.toSpliced(index, 1))} />
          </div>
          {children(item, (changed) => onChange(items.with(index, changed)), index)}
        </div>
      ))}
      <Button size="sm" icon={<Plus />} onClick={() => onChange([...items, create()])}>
        {addLabel}
      </Button>
    </div>
  );
}
