import { isHealthy } from '@/lib/server/platform/check-health';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  const healthy = await isHealthy();
  return Response.json(
    { status: healthy ? 'ok' : 'database-down' },
    { status: healthy ? 200 : 503, headers: { 'cache-control': 'no-store' } },
  );
}
