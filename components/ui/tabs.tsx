'use client';

import * as Radix from 'radix-ui/tabs';
import type { ReactNode } from 'react';
import { NavLink } from './nav-link';

const LIST = '-mx-1.5 mb-5 flex gap-3 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] print:hidden';
const TAB =
  'flex shrink-0 items-center gap-2 border-b-2 border-transparent px-1.5 py-2.5 text-sm font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink aria-[current]:border-accent aria-[current]:text-ink';
// Closed, it keeps its width, which a chart needs to be drawn for paper.
const KEPT =
  'print:mt-6 not-print:data-[state=inactive]:invisible not-print:data-[state=inactive]:h-0 not-print:data-[state=inactive]:overflow-clip not-print:data-[state=inactive]:contain-paint';

interface TabsProps {
  label: string;
  /** A `kept` tab is rendered while it is closed too, and is printed. */
  tabs: { value: string; label: ReactNode; content: ReactNode; kept?: boolean }[];
  value?: string;
  onChange?: (value: string) => void;
}

export function Tabs({ label, tabs, value, onChange }: TabsProps): ReactNode {
  return (
    <Radix.Root defaultValue={tabs[0]?.value} value={value} onValueChange={onChange}>
      <Radix.List aria-label={label} className={LIST}>
        {tabs.map((tab) => (
          <Radix.Trigger key={tab.value} value={tab.value} className={TAB}>
            {tab.label}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map((tab) => (
        <Radix.Content
          key={tab.value}
          value={tab.value}
          data-tab={tab.value}
          forceMount={tab.kept || undefined}
          className={tab.kept ? KEPT : 'print:mt-6'}
        >
          {tab.content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}

interface LinkTabsProps {
  label: string;
  links: { href: string; label: ReactNode; exact?: boolean }[];
}

/** Tabs that are pages of their own. */
export function LinkTabs({ label, links }: LinkTabsProps): ReactNode {
  return (
    <nav aria-label={label} className={LIST}>
      {links.map((link) => (
        <NavLink key={link.href} href={link.href} exact={link.exact} className={TAB}>
          {link.label}
        </NavLink>
      ))}
    </nav>
  );
}
