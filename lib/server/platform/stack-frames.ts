import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { recentTexts } from '@/lib/i18n/recent';

/** Node would hold every map that it finds beside a chunk, some 45 MB, so the build gives them another name. */
export const mapFileOf = (chunk: string): string => chunk.replace(/\.js$/, '.source-map');

const IN_CHUNK = /((?:[A-Z]:)?[/\\].*\.next[/\\]server[/\\].*\.js):(\d+):(\d+)/;

/** Reading a map is slow, and one fault tends to come many times. */
const found = recentTexts();

/** A stack's frame with its place in the sources, if it lies in the production build. */
export function inSources(frame: string): string {
  return frame.replace(IN_CHUNK, (place, chunk: string, line: string, column: string) =>
    found(place, () => {
      try {
        const map = new SourceMap(JSON.parse(readFileSync(mapFileOf(chunk), 'utf8')) as SourceMapPayload);
        const origin = map.findOrigin(Number(line), Number(column));
        return 'fileName' in origin ? `${origin.fileName.replace(/^(\.\.\/)+/, '')}:${origin.lineNumber}` : place;
      } catch {
        return place;
      }
    }),
  );
}
