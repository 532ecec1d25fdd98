'use client';

import clsx from 'clsx';
import { Upload } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';

interface FileDropProps {
  label: string;
  hint?: ReactNode;
  accept?: string;
  multiple?: boolean;
  disabled?: boolean;
  /** One line, for when it has done its work and what follows matters more. */
  compact?: boolean;
  onFiles: (files: File[]) => void;
}

/** The file input covers the whole area, so the browser itself handles the click, the keyboard and the drop. */
export function FileDrop({ label, hint, compact, onFiles, ...input }: FileDropProps): ReactNode {
  const id = useId();
  const [over, setOver] = useState(false);
  return (
    <div
      className={clsx(
        'outline-accent hover:border-accent relative flex items-center rounded-xl border border-dashed px-4 text-center outline-offset-2 transition-colors has-focus-visible:outline-2',
        compact ? 'justify-center gap-2.5 py-2.5' : 'flex-col py-7',
        over ? 'border-accent bg-accent-soft' : 'border-line-strong bg-canvas',
      )}
    >
      <Upload className={clsx('text-accent shrink-0', compact ? 'size-4' : 'mb-2.5 size-5')} />
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      <p id={`${id}-hint`} className={compact ? 'sr-only' : 'text-muted mt-1 text-xs leading-5'}>
        {hint}
      </p>
      <input
        {...input}
        id={id}
        type="file"
        title=""
        aria-describedby={`${id}-hint`}
        className="absolute inset-0 size-full cursor-pointer opacity-0 disabled:cursor-wait"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Emptied, so that the same file can be chosen again.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </div>
  );
}
