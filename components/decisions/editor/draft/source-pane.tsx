'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { SourceText } from '../source-text';

export interface Pointer {
  line: number;
  figure?: string;
}

/** The text in a box of its own, scrolled to the line pointed at. */
export function SourcePane({
  text,
  pointer,
  className,
}: {
  text: string;
  pointer?: Pointer;
  className: string;
}): ReactNode {
  const t = useTranslations('decisions.editor.source');
  const box = useRef<HTMLDivElement>(null);
  const lines = useMemo(() => text.split('\n'), [text]);
  useEffect(() => {
    const line = pointer && box.current?.querySelector<HTMLElement>(`[data-line="${pointer.line}"]`);
    // Only the box moves: scrollIntoView would move the page under the field being typed in.
    if (line && box.current) box.current.scrollTop = line.offsetTop - box.current.clientHeight / 4;
  }, [pointer]);
  return (
    <div
      ref={box}
      role="region"
      aria-label={t('title')}
      tabIndex={0}
      className={`relative overflow-auto py-2 text-xs -outline-offset-2 ${className}`}
    >
      <SourceText
        lines={lines}
        marked={pointer ? [{ from: pointer.line, to: pointer.line }] : []}
        figure={pointer?.figure}
      />
    </div>
  );
}
