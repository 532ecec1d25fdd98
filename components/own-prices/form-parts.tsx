import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Segmented } from '@/components/ui/choices';
import { Disclosure } from '@/components/ui/disclosure';
import type { ShortForm } from '@/lib/tariff/short-form/form';
import { perOf, slipIn, switched, type Figure, type UnitField } from '@/lib/tariff/short-form/units';
import { PriceField } from './price-field';

export interface FormProps {
  form: ShortForm;
  onChange: (form: ShortForm) => void;
}

interface FigureFieldProps {
  of: FormProps;
  figure: Figure;
  name: string;
  label: string;
  hint?: ReactNode;
  value: string;
  onChange: (value: string) => void;
}

/** A figure of the short form, in the unit that the form has for it. */
export function FigureField({ of: { form, onChange }, figure, ...field }: FigureFieldProps): ReactNode {
  const slip = slipIn(form, figure, field.value);
  const other = slip?.mendedBy && switched(form, slip.mendedBy);
  const per = other && perOf(other, figure);
  const mend = other && per ? { per, run: () => onChange(other) } : undefined;
  return <PriceField {...field} per={perOf(form, figure)} slip={slip && { way: slip.way, mend }} />;
}

/** It says what the figures are printed in, and so leaves them as they are. */
export function UnitSwitch({ form, onChange, field }: FormProps & { field: UnitField }): ReactNode {
  const t = useTranslations('ownPrices.form.units');
  const options = ['k', 'M']
    .map((prefix) => prefix + form[field].slice(1))
    .map((value) => ({ value, label: `€/${value}` }));
  return (
    <Segmented<string>
      label={t(field)}
      options={options}
      value={form[field]}
      onChange={() => onChange(switched(form, field))}
    />
  );
}

/** A part that most people skip. It starts open where it already holds something. */
export function More({
  title,
  aside,
  filled,
  children,
}: {
  title: string;
  aside?: string;
  filled: boolean;
  children: ReactNode;
}): ReactNode {
  const [open] = useState(filled);
  return (
    <Disclosure
      title={title}
      open={open}
      aside={aside && <span className="text-muted font-normal">{aside}</span>}
      className="py-1"
    >
      <div className="space-y-4 pb-2">{children}</div>
    </Disclosure>
  );
}
