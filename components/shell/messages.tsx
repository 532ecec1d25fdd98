import { getMessages } from 'next-intl/server';
import type { ReactNode } from 'react';
import type { Catalog } from '@/lib/i18n/message';
import { AddedMessages } from './added-messages';

interface MessagesProps {
  namespaces: (keyof Catalog)[];
  children: ReactNode;
}

/** Hands these namespaces to the client components below, on top of those that they already have. */
export async function Messages({ namespaces, children }: MessagesProps): Promise<ReactNode> {
  const catalog = await getMessages();
  const messages = Object.fromEntries(namespaces.map((name) => [name, catalog[name]]));
  return <AddedMessages messages={messages}>{children}</AddedMessages>;
}
