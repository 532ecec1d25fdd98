'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { useAction } from '@/components/ui/use-action';
import type { ActionResult } from '@/lib/core/action-result';

interface ConfirmButtonProps<Input> {
  label: string;
  question: string;
  description?: string;
  danger?: boolean;
  size?: 'sm' | 'md';
  action: (input: Input) => Promise<ActionResult<unknown>>;
  input: NoInfer<Input>;
}

/** A row's button that asks first and then refreshes the page. A server component can render it. */
export function ConfirmButton<Input>({
  label,
  question,
  size = 'sm',
  action,
  ...rest
}: ConfirmButtonProps<Input>): ReactNode {
  const run = useAction(action, { refresh: true });
  const trigger = <Button size={size}>{label}</Button>;
  return <ConfirmDialog trigger={trigger} title={question} confirmLabel={label} action={run} {...rest} />;
}
