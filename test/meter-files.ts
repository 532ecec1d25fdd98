import { say } from '@/lib/i18n/say';
import { readingsOf } from '@/lib/readings/examination';
import { examineFiles } from '@/lib/readings/read-files';
import { usageOf } from '@/lib/readings/reading';

/** One file's content, or several by name. */
function filesOf(content) {
  const named = typeof content === 'string' || content instanceof Uint8Array ? { 'a.csv': content } : content;
  return Object.entries(named).map(([name, bytes]) => ({ name, bytes: Buffer.from(bytes) }));
}

export const examine = (content, options) => examineFiles(filesOf(content), options);
export const read = (content, options) => readingsOf(examine(content, options))[0];
export const usage = (content, options) => usageOf(read(content, options));
export const asked = (content, options) => examine(content, options).questions.map(({ option }) => option);
export const inWords = (messages) => messages.map((message) => say('en', message)).join(' ');
export const refusal = (content, options) => inWords(examine(content, options).problems.map(({ message }) => message));

/** `count` lines, each made from its index and its stamp (`YYYY-MM-DD HH:mm`), on a clock that never changes. */
export function lines(first, count, line, minutes = 15) {
  const stamp = (index) =>
    new Date(Date.parse(`${first}Z`) + index * minutes * 60_000).toISOString().slice(0, 16).replace('T', ' ');
  return Array.from({ length: count }, (_, index) => line(stamp(index), index)).join('\n');
}

/** Monday 4 January 2021 under a header, with the same cells after each stamp. */
export const day = (header, cells) => `${header}\n${lines('2021-01-04T00:00', 96, (stamp) => `${stamp};${cells}`)}`;
