import type { ReactNode } from 'react';
import { Area } from '@/components/auth/area';
import { Messages } from '@/components/shell/messages';

export default function OperatorLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Area of="staff">
      <Messages namespaces={['operator', 'points.meters', 'tariff', 'auth']}>{children}</Messages>
    </Area>
  );
}
