import { redirect } from 'next/navigation';
import { landingPage } from '@/lib/core/areas';
import { currentActor, type PageProps } from '@/lib/server/platform/http/private';
import { homeOf } from '@/lib/server/platform/identity/actor';

/** The page that a stranger wants after signing in. Someone who is signed in goes straight there. */
export async function nextPageOfStranger({ searchParams }: PageProps): Promise<string | undefined> {
  const [next] = [(await searchParams).next].flat();
  const actor = await currentActor();
  if (actor) redirect(landingPage(homeOf(actor), next));
  return next;
}

export function withNext(path: string, next: string | undefined): string {
  return next ? `${path}?${new URLSearchParams({ next })}` : path;
}
