import type { ReactNode } from 'react';

export function FindingList({ label, texts }: { label: string; texts: string[] }): ReactNode {
  return (
    <ul
      aria-label={label}
      tabIndex={0}
      className="max-h-40 list-disc space-y-1 overflow-y-auto pl-5 text-xs leading-5 wrap-anywhere"
    >
      {texts.map((text, index) => (
        <li key={index}>{text}</li>
      ))}
    </ul>
  );
}
