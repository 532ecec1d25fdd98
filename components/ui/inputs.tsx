'use client';

import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import { useLocale } from 'next-intl';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Field, splitField, type FieldProps } from './field';
import { readDecimal, showDecimal } from './typed-decimal';

type Native<Tag extends 'input' | 'select' | 'textarea'> = FieldProps & Omit<ComponentProps<Tag>, 'value' | 'onChange'>;

/** Without `value` and `onChange`, a field is a plain part of a GET form. */
interface Text {
  value?: string;
  onChange?: (value: string) => void;
}

type TextFieldProps = Native<'input'> & Text & { unit?: string };

export function TextField(props: TextFieldProps): ReactNode {
  const [field, { unit, onChange, ...input }] = splitField(props);
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <input
            {...control}
            {...input}
            aria-describedby={clsx(unit && `${control.id}-unit`, control['aria-describedby']) || undefined}
            onChange={({ target }) => onChange?.(target.value)}
            className="control tabular-nums"
            style={unit ? { paddingRight: `calc(${unit.length}ch + 1.25rem)` } : undefined}
          />
          {unit && (
            <span
              id={`${control.id}-unit`}
              className="text-muted pointer-events-none absolute inset-y-0 right-3 flex items-center text-sm font-normal"
            >
              {unit}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}

/** Takes a decimal comma and spaces; `value` is a plain decimal string. On leaving, it shows what it understood. */
export function DecimalField({ value, onChange, onBlur, ...rest }: TextFieldProps & Required<Text>): ReactNode {
  const locale = useLocale();
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      inputMode="decimal"
      autoComplete="off"
      {...rest}
      value={typed !== undefined && readDecimal(typed, locale) === value ? typed : showDecimal(value, locale)}
      onChange={(text) => {
        setTyped(text);
        onChange(readDecimal(text, locale));
      }}
      onBlur={(event) => {
        setTyped(undefined);
        onBlur?.(event);
      }}
    />
  );
}

/** `value` is `YYYY-MM-DD`, or empty. */
export function DateField(props: TextFieldProps): ReactNode {
  return <TextField type="date" max="2099-12-31" {...props} />;
}

export function TextareaField(props: Native<'textarea'> & Text): ReactNode {
  const [field, { onChange, ...textarea }] = splitField(props);
  return (
    <Field {...field}>
      {(control) => (
        <textarea
          rows={4}
          {...control}
          {...textarea}
          onChange={({ target }) => onChange?.(target.value)}
          className="control block py-2"
        />
      )}
    </Field>
  );
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  disabled?: boolean;
}

type SelectFieldProps<Value extends string> = Native<'select'> & {
  options: readonly Option<NoInfer<Value>>[];
  value?: Value;
  onChange?: (value: NoInfer<Value>) => void;
  /** The label of a first option whose value is empty. */
  placeholder?: string;
};

export function SelectField<Value extends string = string>(props: SelectFieldProps<Value>): ReactNode {
  const [field, { options, placeholder, onChange, ...select }] = splitField(props);
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <select
            {...control}
            {...select}
            onChange={({ target }) => onChange?.(target.value as Value)}
            className="control appearance-none truncate pr-9"
          >
            {placeholder !== undefined && <option value="">{placeholder}</option>}
            {options.map(({ label, ...option }) => (
              <option key={option.value} {...option}>
                {label}
              </option>
            ))}
          </select>
          <ChevronDown className="text-muted pointer-events-none absolute top-3 right-3 size-4" />
        </div>
      )}
    </Field>
  );
}
