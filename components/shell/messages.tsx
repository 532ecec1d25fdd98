import { getMessages } from 'next-intl/server';
import type { ReactNode } from 'react';
import type { Catalog } from '@/lib/i18n/message';
import { AddedMessages, type Part } from './added-messages';

/** An area's messages, or one group of them, such as `advice.page`. */
type Namespace = { [Area in keyof Catalog]: Area | `${Area}.${keyof Catalog[Area] & string}` }[keyof Catalog];

interface MessagesProps {
  namespaces: Namespace[];
  children: ReactNode;
}

/** Hands these namespaces to the client components below, on top of those that they already have. */
export async function Messages({ namespaces, children }: MessagesProps): Promise<ReactNode> {
  const catalog: Record<string, Part[1]> = await getMessages();
  const parts = namespaces.map((namespace): Part => {
    const [area = '', group] = namespace.split('.');
    const messages = catalog[area] ?? {};
    return [area, group ? { [group]: messages[group] } : messages];
  });
  return <AddedMessages parts={parts}>{children}</AddedMessages>;
}
