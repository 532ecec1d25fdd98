import { zipSync } from 'fflate';
import { isRefusal, refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { LIMITS } from '../limits';
import { gunzip, unzip, type Allowance, type NamedBytes } from './archive';
import { decodeText } from './decode';
import { readDelimited } from './delimited';
import { readMscons } from './mscons';
import { readWorkbook, type Sheet } from './workbook';

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);

/** Folders, and what macOS and Office leave beside the files. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.|~\$|Thumbs\.db$)/;
const WORKBOOK_PART = /^(xl\/workbook\.(xml|bin)|content\.xml)$/;

function openText(bytes: Uint8Array): Sheet[] {
  const text = startsWith(bytes, 0x25, 0x50, 0x44, 0x46) ? undefined : decodeText(bytes);
  if (text === undefined) refuse(msg('readings.refusal.unknownFormat'), 'file');
  if (!/\S/.test(text)) refuse(msg('readings.refusal.empty'), 'file');
  const head = text.slice(0, 4096).trimStart();
  if (!/^<[?!a-z]/i.test(head)) return [{ table: readDelimited(text) }];
  if (/<(\w+:)?MSCONS\b/.test(head)) return readMscons(text.trimStart());
  if (/<(\w+:)?Workbook\b/.test(head) || /<table\b/i.test(text)) return readWorkbook(text.trimStart());
  refuse(msg('readings.refusal.unknownFormat'), 'file');
}

function open({ name, bytes }: NamedBytes, allowance: Allowance, depth: number): Sheet[] | { members: NamedBytes[] } {
  const [zip, gzip] = [startsWith(bytes, 0x50, 0x4b, 3, 4), startsWith(bytes, 0x1f, 0x8b)];
  if ((zip || gzip) && depth > LIMITS.nesting)
    refuse(msg('readings.refusal.nestedTooDeep', { limit: LIMITS.nesting }), 'file', 413);
  if (gzip) return open({ name, bytes: gunzip(bytes, allowance) }, allowance, depth + 1);
  if (!zip) return startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) ? readWorkbook(bytes) : openText(bytes);
  const members = unzip(bytes, allowance);
  // The workbook library would unpack without a limit, so it gets the parts already unpacked.
  if (members.some((member) => WORKBOOK_PART.test(member.name)))
    return readWorkbook(
      zipSync(Object.fromEntries(members.map((member) => [member.name, member.bytes])), { level: 0 }),
    );
  const files = members.filter((member) => !CLUTTER.test(member.name));
  allowance.takeFiles(files.length);
  return { members: files.map((member) => ({ ...member, name: `${name}/${member.name.slice(-120)}` })) };
}

/** A file's sheets, or an archive's files. The content decides, never the name. */
export function openFile(file: NamedBytes, allowance: Allowance, depth: number): Sheet[] | { members: NamedBytes[] } {
  try {
    return open(file, allowance, depth);
  } catch (error) {
    if (isRefusal(error)) throw error;
    // The libraries throw plain errors at whatever they cannot parse.
    refuse(
      msg(/password|encrypt/i.test(String(error)) ? 'readings.refusal.encrypted' : 'readings.refusal.damaged'),
      'file',
    );
  }
}
