import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';

interface AuthCardProps {
  title: string;
  description?: ReactNode;
  /** The other way on, such as signing up instead. */
  footer?: ReactNode;
  children: ReactNode;
}

export function AuthCard({ title, description, footer, children }: AuthCardProps): ReactNode {
  return (
    <>
      <PageHeader title={title} description={description} />
      <Card>{children}</Card>
      {footer && <p className="text-muted mt-6 text-center text-sm">{footer}</p>}
    </>
  );
}
