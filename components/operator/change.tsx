import type { ReactNode } from 'react';

interface ChangeProps {
  label: string;
  before?: string | null;
  after?: string | null;
}

/** A value that is set, replaced or removed. */
export function Change({ label, before, after }: ChangeProps): ReactNode {
  return (
    <div className="wrap-anywhere">
      <span className="text-muted">{label}:</span> {before && <del className="text-muted">{before}</del>}
      {before && after && ' → '}
      {after}
    </div>
  );
}
