import type { Remark } from '@/lib/extraction/marked';
import type { Marks } from '@/lib/tariff/draft';
import type { OwnDraft } from '@/lib/tariff/own-prices';
import type { ShortForm } from '@/lib/tariff/short-form/form';
import { readDocument } from '../decisions/read-document';
import type { Upload } from '../platform/http/form';

export type ReadPrices = ({ form: ShortForm } | { draft: OwnDraft }) & {
  fileName: string;
  /** By the paths of the form, or of the draft. */
  marks: Marks;
  remarks: Remark[];
  /** The lines that the marks and remarks point at, by their numbers. */
  lines: Record<number, string>;
};

const LONGEST_LINE = 2000;

/** A price list as the short form, or a decision as a draft, for its reader to confirm. Nothing is kept. */
export async function readPrices(file: Upload): Promise<ReadPrices> {
  const { list, decision, text, fileName, ...read } = await readDocument(file);
  const { marks, remarks } = list ?? read;
  const all = text.split('\n');
  const cited = [...Object.values(marks), ...remarks].flatMap(({ line }) => line ?? []);
  const lines = Object.fromEntries(cited.map((line) => [line, all[line - 1]?.slice(0, LONGEST_LINE) ?? '']));
  return { ...(list ? { form: list.form } : { draft: decision }), fileName, marks, remarks, lines };
}
