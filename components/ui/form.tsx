'use client';

import { createContext, use, useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { WordedProblem } from '@/lib/core/action-result';
import { Alert } from './alert';
import { Button, type ButtonProps } from './button';
import { ReloadButton } from './early-input/reload';
import type { ActionState } from './use-action';

/** Fields below it show the problems that carry their name. `Form` provides it. */
export const ActionContext = createContext<ActionState>({ pending: false, problems: [] });

function concerns({ field }: WordedProblem, name: string | undefined): boolean {
  return name !== undefined && `${field}.`.startsWith(`${name}.`);
}

export function useFieldError(name: string | undefined): string | undefined {
  return use(ActionContext).problems.find((problem) => concerns(problem, name))?.text;
}

export function Problems({ problems, action }: { problems: WordedProblem[]; action?: ReactNode }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Alert tone="danger" action={problems.some(({ outdated }) => outdated) ? <ReloadButton /> : action}>
      {[...new Set(problems.map(({ text }) => text))].map((text) => (
        <p key={text}>{text}</p>
      ))}
    </Alert>
  );
}

/** Brings the first field at fault into view, out of any closed disclosure. */
export function focusInvalid(root: ParentNode): void {
  const field = root.querySelector<HTMLElement>('[aria-invalid=true]');
  const closed = (): Element | null | undefined => field?.closest('details:not([open])');
  while (closed()) closed()?.setAttribute('open', '');
  field?.focus();
}

/** The problems that no field inside `rootRef` shows. */
export function useUnplaced(rootRef: RefObject<HTMLElement | null>, problems: WordedProblem[]): WordedProblem[] {
  const [unplaced, setUnplaced] = useState<WordedProblem[]>([]);
  useEffect(() => {
    if (!rootRef.current) return;
    const names = [...rootRef.current.querySelectorAll<HTMLElement>('[data-field]')].map(
      ({ dataset }) => dataset.field,
    );
    setUnplaced(problems.filter((problem) => !names.some((name) => concerns(problem, name))));
  }, [rootRef, problems]);
  return unplaced;
}

interface FormProps {
  action: ActionState;
  onSubmit: () => void;
  className?: string;
  children: ReactNode;
}

/** Each problem goes to the field of its name; one that no field shows goes on top. */
export function Form({ action, onSubmit, className = 'space-y-4', children }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { problems } = action;
  const unplaced = useUnplaced(form, problems);
  useEffect(() => {
    if (!form.current || problems.length === 0) return;
    form.current.scrollIntoView({ block: 'nearest' });
    focusInvalid(form.current);
  }, [problems]);
  return (
    <form
      ref={form}
      // With scripts switched off, a submit must not put a password into the address.
      method="post"
      noValidate
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        // React bubbles events out of a dialog's portal into the form around it.
        event.stopPropagation();
        if (!action.pending) onSubmit();
      }}
    >
      {unplaced.length > 0 && (
        <div className="col-span-full w-full">
          <Problems problems={unplaced} />
        </div>
      )}
      <ActionContext value={action}>{children}</ActionContext>
    </form>
  );
}

export function SubmitButton(props: ButtonProps): ReactNode {
  return <Button type="submit" variant="primary" pending={use(ActionContext).pending} {...props} />;
}

export function FormActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="col-span-full flex flex-wrap items-center justify-end gap-2 pt-2">{children}</div>;
}
