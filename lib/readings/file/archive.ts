import { Gunzip, Inflate } from 'fflate';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { LIMITS, MEGABYTE } from '../limits';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** What is left of an upload's limits. */
export class Allowance {
  private bytes: number = LIMITS.unpackedBytes;
  private files: number = LIMITS.files;

  takeBytes(count: number): void {
    if ((this.bytes -= count) < 0)
      refuse(msg('readings.refusal.unpackedTooLarge', { megabytes: LIMITS.unpackedBytes / MEGABYTE }), 'file', 413);
  }

  takeFiles(count: number): void {
    if ((this.files -= count) < 0) refuse(msg('readings.refusal.tooManyFiles', { limit: LIMITS.files }), 'file', 413);
  }
}

/** Deflate packs at most about 1000 to 1, so one step overshoots the allowance by 16 MB at worst. */
const STEP = 16_384;

function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

function inflated(Stream: typeof Gunzip | typeof Inflate, packed: Uint8Array, allowance: Allowance): Uint8Array {
  const chunks: Uint8Array[] = [];
  const stream = new Stream((chunk: Uint8Array) => {
    allowance.takeBytes(chunk.length);
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return joined(chunks);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** fflate checks no checksum, and a damaged archive can unpack into plausible digits. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (CRC_TABLE[(crc ^ (bytes[at] as number)) & 255] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function gunzip(packed: Uint8Array, allowance: Allowance): Uint8Array {
  const bytes = inflated(Gunzip, packed, allowance);
  // The trailer describes the last member, which is all of the file unless several were joined.
  const trailer = viewOf(packed.subarray(-8));
  if (crc32(bytes.subarray(-trailer.getUint32(4, true))) !== trailer.getUint32(0, true))
    throw new Error('Wrong checksum');
  return bytes;
}

/** The files of a zip archive, by its central directory. The sizes that it declares are not trusted. */
export function unzip(packed: Uint8Array, allowance: Allowance): NamedBytes[] {
  const view = viewOf(packed);
  let end = packed.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  const files: NamedBytes[] = [];
  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  const end64 = view.getUint32(end - 20, true) === 0x07064b50 ? wide(end - 12) : undefined;
  let entry = end64 === undefined ? view.getUint32(end + 16, true) : wide(end64 + 48);
  for (let left = end64 === undefined ? view.getUint16(end + 10, true) : wide(end64 + 32); left > 0; left--) {
    const short = (at: number): number => view.getUint16(entry + at, true);
    const long = (at: number): number => view.getUint32(entry + at, true);
    if (short(8) & 1) refuse(msg('readings.refusal.encrypted'), 'file');
    // Zip64, which streaming writers use at any size, moves these figures into extra field 1.
    let extra = 46 + short(28);
    while (extra < 46 + short(28) + short(30) && short(extra) !== 1) extra += 4 + short(extra + 2);
    const [, size = 0, local = 0] = [24, 20, 42].map((at) =>
      long(at) === 0xffffffff ? wide(entry + (extra += 8) - 4) : long(at),
    );
    const from = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
    const body = packed.subarray(from, from + size);
    if (short(10) === 0) allowance.takeBytes(body.length);
    const bytes = short(10) === 0 ? body : inflated(Inflate, body, allowance);
    if (crc32(bytes) !== long(16)) throw new Error('Wrong checksum');
    files.push({ name: new TextDecoder().decode(packed.subarray(entry + 46, entry + 46 + short(28))), bytes });
    entry += 46 + short(28) + short(30) + short(32);
  }
  return files;
}
