import { createContext, use } from 'react';
import type { WordedProblem } from '@/lib/core/action-result';
import type { Per } from '@/lib/tariff/charge-price';
import type { Draft } from '@/lib/tariff/draft';
import type { Shape } from '@/lib/tariff/shape';
import type { Labels } from '../labels';

export interface Editor {
  draft: Draft;
  shape: Shape;
  labels: Labels;
  /** Changes with the same `key` in a row are undone together. */
  change: (edit: (draft: Draft) => Draft, key?: string) => void;
  errors: WordedProblem[];
  warnings: (WordedProblem & { line?: number })[];
  units: Map<string, Per | undefined>;
  /** Points at a line of the text. `open` also brings the text up on a narrow screen. */
  showLine: (line: number, figure?: unknown, open?: boolean) => void;
  /** Opens the form that holds a path. */
  goTo: (path: string) => void;
}

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error('A part of the decision editor is used outside it');
  return editor;
}

/** A part of the draft, and where it stands. */
export interface PartProps<S extends Shape = Shape> {
  path: string;
  /** Its field's name. */
  name: string;
  /** The variant or field that holds it. */
  owner?: string;
  shape: S;
}
