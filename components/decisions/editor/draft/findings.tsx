'use client';

import { clsx } from 'clsx';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEditor, type Editor } from '../form/context';
import { LineLink } from '../form/notes';

/** Errors or warnings, each leading to its field and its line. */
export function Findings({ findings, tone }: { findings: Editor['warnings']; tone: 'danger' | 'warning' }): ReactNode {
  const { draft, labels, goTo } = useEditor();
  const Icon = tone === 'danger' ? CircleAlert : TriangleAlert;
  return (
    <ul className="divide-y text-sm">
      {findings.map(({ field, text, line }, index) => (
        <li key={index} className="flex items-start gap-2.5 py-2.5">
          <Icon className={clsx('mt-0.5 size-4 shrink-0', tone === 'danger' ? 'text-danger' : 'text-warning')} />
          <div className="min-w-0 flex-1">
            {field && (
              <button type="button" className="link text-left" onClick={() => goTo(field)}>
                {labels.path(draft.decision, field)}
              </button>
            )}
            <p>{text}</p>
          </div>
          <LineLink line={line ?? draft.marks[field ?? '']?.line} />
        </li>
      ))}
    </ul>
  );
}
