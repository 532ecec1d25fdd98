'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { DateField, DecimalField, SelectField, TextareaField, TextField } from '@/components/ui/inputs';
import { LOCALES } from '@/lib/i18n/locale';
import { isUnder, setValue, valueAt } from '@/lib/tariff/draft';
import { useEditor, type PartProps } from './context';
import { LineLink, Notes } from './notes';

/** Units that a field's name gives away. */
const UNITS: [RegExp, string][] = [
  [/percent$/i, '%'],
  [/Amps$/, 'A'],
  [/kw$/i, 'kW'],
  [/watts$/i, 'W'],
  [/kva$/i, 'kVA'],
  [/Kv$/, 'kV'],
  [/multiple$|Factor$/i, '×'],
  [/^(V?VN|NN)$/, '%'],
];

/** Prices that only a partial decision may leave out. */
const WHOLE_NEEDS = /^(?:12m|3m|1m|perAmp(?:Three|Single)Phase)$/;

function LocalizedField({ path, name, owner }: PartProps): ReactNode {
  const t = useTranslations('decisions.editor.language');
  const { draft, labels, change, errors } = useEditor();
  const texts = (valueAt(draft.decision, path) ?? {}) as Record<string, string>;
  const Input = name === 'name' ? TextField : TextareaField;
  const type = (locale: string, text: string): void => {
    const next = { ...texts, [locale]: text.replace(/\s*\n\s*/g, ' ') };
    change((current) => setValue(current, path, Object.values(next).some(Boolean) ? next : undefined), path);
  };
  return LOCALES.map((locale) => (
    <Input
      key={locale}
      name={`${path}.${locale}`}
      lang={locale}
      label={`${labels.field(name, owner)} (${t(locale)})`}
      value={texts[locale] ?? ''}
      error={errors.find(({ field }) => field === path || field === `${path}.${locale}`)?.text}
      onChange={(text) => type(locale, text)}
    />
  ));
}

interface ValueFieldProps extends PartProps {
  /** In a table, where the column's heading is what shows. */
  cellLabel?: string;
}

/** One value of the draft, with the line that it came from. */
export function ValueField({ cellLabel, ...part }: ValueFieldProps): ReactNode {
  const { path, name, owner, shape } = part;
  const t = useTranslations('decisions.editor');
  const { draft, labels, change, errors, units, showLine } = useEditor();
  if (shape.type === 'localized') return <LocalizedField {...part} />;

  const value = valueAt(draft.decision, path) as string | number | boolean | undefined;
  const line = draft.marks[path]?.line;
  const inList = /\.\d+$/.test(path);
  const set = (next: unknown): void =>
    change((current) => setValue(current, path, next === '' && !inList ? undefined : next), path);
  const field = {
    name: path,
    label: cellLabel ?? labels.field(name, owner),
    hideLabel: Boolean(cellLabel),
    hint: cellLabel ? undefined : labels.hint(name, owner),
    error: errors.find((problem) => isUnder(problem.field ?? '', path))?.text,
  };
  const optional = shape.optional && !cellLabel && (draft.decision.partial || !WHOLE_NEEDS.test(name));
  const text = { ...field, optional, value: String(value ?? ''), onChange: set };
  const per = units.get(path);
  const unit = units.has(path) ? (per ? t(`per.${per}`) : '€') : UNITS.find(([sign]) => sign.test(name))?.[1];

  function control(): ReactNode {
    if (shape.type === 'boolean')
      return (
        <Checkbox
          {...field}
          value={value === true}
          onChange={(on) => set(on || (shape.optional ? undefined : false))}
        />
      );
    if (shape.type === 'decimal') return <DecimalField {...text} unit={unit} />;
    if (shape.type === 'day') return <DateField {...text} />;
    if (shape.type === 'integer')
      return (
        <TextField
          {...text}
          inputMode="numeric"
          onChange={(typed) => set(/^\d{1,9}$/.test(typed) ? Number(typed) : typed)}
        />
      );
    if (shape.type === 'choice') {
      const options = shape.options.map((option) => ({ value: String(option), label: labels.choice(name, option) }));
      const pick = (picked: string): void => set(shape.options.find((option) => String(option) === picked));
      return (
        <SelectField
          {...text}
          options={options}
          placeholder={shape.optional || !value ? '–' : undefined}
          onChange={pick}
        />
      );
    }
    if (shape.type !== 'rate' || name === 'code') return <TextField {...text} autoComplete="off" />;
    const codes = new Set([...(draft.decision.rates ?? []).map(({ code }) => code ?? ''), text.value].filter(Boolean));
    return <SelectField {...text} placeholder="–" options={[...codes].map((code) => ({ value: code, label: code }))} />;
  }

  return (
    <div className={clsx('relative min-w-0', shape.type === 'boolean' && !cellLabel && 'col-span-full')}>
      <div onFocus={() => line && showLine(line, value)} className={clsx(line && !cellLabel && '[&_label]:pr-14')}>
        {control()}
      </div>
      {!cellLabel && (
        <div className="absolute -top-0.5 right-0 flex">
          <LineLink line={line} figure={value} />
        </div>
      )}
      <Notes path={path} />
    </div>
  );
}
