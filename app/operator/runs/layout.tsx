import type { ReactNode } from 'react';
import { Messages } from '@/components/shell/messages';

export default function RunsLayout({ children }: { children: ReactNode }): ReactNode {
  return <Messages namespaces={['billing', 'tariff']}>{children}</Messages>;
}
