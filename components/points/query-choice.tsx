'use client';

import { useRouter, useSearchParams } from 'next/navigation';
import { useOptimistic, useTransition, type ReactNode } from 'react';
import { Segmented } from '@/components/ui/choices';
import { SelectField, type Option } from '@/components/ui/inputs';
import { Spinner } from '@/components/ui/progress';

interface QueryChoiceProps {
  /** The query parameter that it sets. */
  name: string;
  label: string;
  options: Option[];
  value: string;
}

const MOST_SEGMENTS = 3;

/** A choice that lives in the address, so that the view can be reloaded and shared. */
export function QueryChoice({ name, value, ...field }: QueryChoiceProps): ReactNode {
  const router = useRouter();
  const query = useSearchParams();
  const [pending, startTransition] = useTransition();
  const [shown, show] = useOptimistic(value);
  const choose = (next: string): void =>
    startTransition(() => {
      show(next);
      router.replace(`?${new URLSearchParams({ ...Object.fromEntries(query), [name]: next })}`, { scroll: false });
    });
  const Control = field.options.length > MOST_SEGMENTS ? SelectField : Segmented;
  return (
    <div className="relative print:hidden">
      <Control {...field} hideLabel value={shown} onChange={choose} />
      {pending && (
        <span className="bg-canvas/60 absolute inset-0 flex items-center justify-center">
          <Spinner />
        </span>
      )}
    </div>
  );
}
