import withIntl from 'next-intl/plugin';

process.env.NEXT_TELEMETRY_DISABLED = '1';

/** For pages and server actions. Files go to routes under /api, which have limits of their own. */
const LARGEST_BODY = '4mb';

/** @type {import('next').NextConfig} */
const config = {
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
  serverExternalPackages: ['@e965/xlsx', 'fontkit', 'nodemailer', 'pdfkit', 'pg-boss', 'tinypool', 'unpdf'],
  // Arguments of server functions hold passwords and customers' data.
  logging: { serverFunctions: false, incomingRequests: false },
  experimental: {
    agentUpgrade: false,
    serverActions: { bodySizeLimit: LARGEST_BODY },
  },
};

export default withIntl('./lib/server/platform/intl.ts')(config);
