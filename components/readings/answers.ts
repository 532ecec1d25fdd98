import { ROLES } from '@/lib/readings/choices';
import type { FileOptions, ReadOptions, Role } from '@/lib/readings/options';
import type { Question, Source } from '@/lib/readings/reading';

export function withCorrection(options: ReadOptions, name: string, change: FileOptions): ReadOptions {
  return { ...options, files: { ...options.files, [name]: { ...options.files?.[name], ...change } } };
}

export function withAnswer(
  options: ReadOptions,
  { option, source }: Pick<Question, 'option' | 'source'>,
  value: string,
): ReadOptions {
  if (!source) return { ...options, [option]: value };
  const [key = '', role] = option.split('.');
  return withCorrection(options, source, {
    [key]: role ? { ...options.files?.[source]?.columns, [role]: value } : value,
  });
}

/** Every role's columns once `letter` has `role`. All are named, so that no other column moves into the freed role. */
export function columnsWith({ columns }: Source, letter: string, role: Role | undefined): FileOptions['columns'] {
  const lettersOf = (own: Role): string[] =>
    own === role
      ? [letter]
      : columns.filter((column) => column.role === own && column.letter !== letter).map((column) => column.letter);
  return Object.fromEntries(ROLES.map((own) => [own, lettersOf(own)]));
}
