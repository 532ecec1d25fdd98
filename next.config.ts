import type { NextConfig } from 'next';
import withIntl from 'next-intl/plugin';

process.env.NEXT_TELEMETRY_DISABLED = '1';

/** Above the largest upload that we accept, so that the refusal is ours: Next.js cuts a longer body short in silence. */
const LARGEST_BODY = '128mb';

const config: NextConfig = {
  agentRules: false,
  devIndicators: false,
  poweredByHeader: false,
  allowedDevOrigins: ['127.0.0.1'],
  // Instances built from the same sources agree on the build.
  generateBuildId: () => process.env.SADZOBNIK_BUILD_ID ?? null,
  // `npm run typecheck` does this, and a start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: process.cwd() },
  outputFileTracingRoot: process.cwd(),
  serverExternalPackages: ['@e965/xlsx', 'nodemailer', 'pdfkit', 'pg-boss', 'unpdf'],
  // Arguments of server functions hold passwords and customers' data.
  logging: { serverFunctions: false, incomingRequests: false },
  experimental: {
    agentUpgrade: false,
    serverActions: { bodySizeLimit: LARGEST_BODY },
    proxyClientMaxBodySize: LARGEST_BODY,
  },
};

export default withIntl('./lib/server/intl.ts')(config);
