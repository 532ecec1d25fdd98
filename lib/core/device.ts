// Browsers name those that they descend from too, so the most particular name comes first.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrom|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = { Android: /Android/, iOS: /iPhone|iPad/, Windows: /Windows/, macOS: /Macintosh/, Linux: /Linux/ };

/** Enough of a `User-Agent` for people to tell their devices apart. */
export function describeDevice(userAgent: string): string | undefined {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (patterns) => Object.entries(patterns).find(([, pattern]) => pattern.test(userAgent))?.[0] ?? [],
  );
  return names.join(', ') || undefined;
}
