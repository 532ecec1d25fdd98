'use client';

import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useId, type ReactNode } from 'react';
import { useFieldError } from './form';

export interface FieldProps {
  label: ReactNode;
  /** The path under which the server reports this field's problems. */
  name?: string;
  hint?: ReactNode;
  /** Goes before the error that the form has for `name`. */
  error?: string;
  optional?: boolean;
  /** For a cell of a table, whose header is the visible label. */
  hideLabel?: boolean;
  className?: string;
}

export interface ControlProps {
  id: string;
  name: string | undefined;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

/** The attributes that tie a control to its hint and error, and those two as they stand below it. */
export function useField({ name, hint, error }: FieldProps): { control: ControlProps; notes: ReactNode } {
  const id = useId();
  const reported = useFieldError(name);
  const problem = error ?? reported;
  const noted = Boolean(problem || hint);
  return {
    control: {
      id,
      name,
      'aria-invalid': problem ? true : undefined,
      'aria-describedby': noted ? `${id}-notes` : undefined,
    },
    notes: noted && (
      <div id={`${id}-notes`} className="mt-1.5 space-y-1 text-left text-xs leading-4.5 font-normal whitespace-normal">
        {problem && <p className="text-danger font-medium">{problem}</p>}
        {hint && <div className="text-muted">{hint}</div>}
      </div>
    ),
  };
}

export const LABEL = 'mb-1.5 block text-sm font-medium';

/** A label, a hint and an error around any control. */
export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const t = useTranslations('common');
  const { control, notes } = useField(props);
  return (
    <div data-field={props.name} className={clsx('min-w-0', props.className)}>
      <label htmlFor={control.id} className={props.hideLabel ? 'sr-only' : LABEL}>
        {props.label}
        {props.optional && <span className="text-muted font-normal"> ({t('optional')})</span>}
      </label>
      {props.children(control)}
      {notes}
    </div>
  );
}

/** Parts the props of the field from those of its control. */
export function splitField<Props extends FieldProps>(props: Props): [FieldProps, Omit<Props, keyof FieldProps>] {
  const { label, name, hint, error, optional, hideLabel, className, ...rest } = props;
  return [{ label, name, hint, error, optional, hideLabel, className }, rest];
}
