'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

const PAUSE_MS = 1000;

/** While it is on the page, the page is rendered again a second after each time that it arrives. */
export function KeepFresh(): null {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  useEffect(() => {
    if (pending) return;
    const timer = setInterval(() => startTransition(() => router.refresh()), PAUSE_MS);
    return () => clearInterval(timer);
  }, [pending, router]);
  return null;
}
