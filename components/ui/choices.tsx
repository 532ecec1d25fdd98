'use client';

import clsx from 'clsx';
import type { ReactNode } from 'react';
import { LABEL, useField, type FieldProps } from './field';
import type { Option } from './inputs';

interface ToggleProps extends FieldProps {
  value: boolean;
  onChange: (value: boolean) => void;
  disabled?: boolean;
}

function Toggle({
  value,
  onChange,
  disabled,
  role,
  look,
  ...field
}: ToggleProps & { role?: 'switch'; look: string }): ReactNode {
  const { control, notes } = useField(field);
  return (
    <div data-field={field.name} className={clsx('flex gap-2.5', field.className)}>
      <input
        {...control}
        type="checkbox"
        role={role}
        checked={value}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
        className={clsx('shrink-0 cursor-pointer disabled:opacity-55', look)}
      />
      <div className="min-w-0 [&>div]:mt-0.5">
        <label htmlFor={control.id} className={field.hideLabel ? 'sr-only' : 'block cursor-pointer text-sm'}>
          {field.label}
        </label>
        {notes}
      </div>
    </div>
  );
}

export function Checkbox(props: ToggleProps): ReactNode {
  return <Toggle {...props} look="mt-px size-4.5" />;
}

export function Switch(props: ToggleProps): ReactNode {
  return (
    <Toggle
      {...props}
      role="switch"
      look="h-5 w-9 appearance-none rounded-full bg-line-strong p-0.5 transition-colors before:block before:size-4 before:rounded-full before:bg-surface before:transition-transform checked:bg-accent checked:before:translate-x-4"
    />
  );
}

interface SegmentedProps<Value extends string> extends FieldProps {
  options: readonly Option<NoInfer<Value>>[];
  value: Value;
  onChange: (value: NoInfer<Value>) => void;
}

/** One of a few short options, all in sight. */
export function Segmented<Value extends string>({
  options,
  value,
  onChange,
  ...field
}: SegmentedProps<Value>): ReactNode {
  const { control, notes } = useField(field);
  return (
    <fieldset
      data-field={field.name}
      aria-describedby={control['aria-describedby']}
      className={clsx('min-w-0', field.className)}
    >
      <legend className={field.hideLabel ? 'sr-only' : LABEL}>{field.label}</legend>
      <div className="bg-sunken flex gap-0.5 rounded-lg p-0.5">
        {options.map((option) => (
          <label
            key={option.value}
            className="text-muted outline-accent hover:text-ink has-checked:border-line-strong/70 has-checked:bg-surface has-checked:text-ink has-checked:shadow-card relative flex min-h-9 flex-auto items-center justify-center rounded-md border border-transparent px-2.5 py-1 text-center text-sm leading-4 font-medium has-focus-visible:outline-2 has-disabled:opacity-55"
          >
            <input
              type="radio"
              name={control.id}
              value={option.value}
              checked={option.value === value}
              disabled={option.disabled}
              onChange={() => onChange(option.value)}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
            {option.label}
          </label>
        ))}
      </div>
      {notes}
    </fieldset>
  );
}
