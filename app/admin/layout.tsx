import type { ReactNode } from 'react';
import { Area } from '@/components/auth/area';
import { Messages } from '@/components/shell/messages';

export default function AdminLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Area of="admin">
      <Messages namespaces={['auth', 'admin']}>{children}</Messages>
    </Area>
  );
}
