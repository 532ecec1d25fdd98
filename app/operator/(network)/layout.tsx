import type { ReactNode } from 'react';
import { Messages } from '@/components/shell/messages';

export default function NetworkLayout({ children }: { children: ReactNode }): ReactNode {
  return <Messages namespaces={['operator', 'tariff', 'auth']}>{children}</Messages>;
}
