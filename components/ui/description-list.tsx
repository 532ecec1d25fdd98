import type { ReactNode } from 'react';

export interface Description {
  label: ReactNode;
  value: ReactNode;
}

/** An item with no value is left out. */
export function DescriptionList({ items }: { items: Description[] }): ReactNode {
  return (
    <dl className="@container divide-y text-sm">
      {items.map(
        ({ label, value }, index) =>
          (value || value === 0) && (
            <div key={index} className="grid gap-x-6 gap-y-0.5 py-2.5 first:pt-0 last:pb-0 @sm:grid-cols-[2fr_3fr]">
              <dt className="text-muted">{label}</dt>
              <dd className="min-w-0">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
