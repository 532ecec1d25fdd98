import { Info } from 'lucide-react';
import type { ReactNode } from 'react';

/** Readings and assumptions, in small print. */
export function Notes({ notes }: { notes: string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <ul className="text-muted space-y-1.5 text-xs leading-5">
      {[...new Set(notes)].map((note) => (
        <li key={note} className="flex gap-2">
          <Info className="mt-0.5 size-4 shrink-0" />
          <span className="min-w-0">{note}</span>
        </li>
      ))}
    </ul>
  );
}
