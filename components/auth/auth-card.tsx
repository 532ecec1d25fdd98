import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';

interface AuthCardProps {
  title: string;
  description?: string;
  /** The other way on, such as signing up instead. */
  other?: { question: string; label: string; href: string };
  children: ReactNode;
}

export function AuthCard({ title, description, other, children }: AuthCardProps): ReactNode {
  return (
    <>
      <PageHeader title={title} description={description} />
      <Card>{children}</Card>
      {other && (
        <p className="text-muted mt-6 text-center text-sm">
          {other.question}{' '}
          <Link href={other.href} className="link">
            {other.label}
          </Link>
        </p>
      )}
    </>
  );
}
