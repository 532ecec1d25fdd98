import { clsx } from 'clsx';
import { memo, type ReactNode } from 'react';

/** Lines from 1, both included. */
interface Lines {
  from: number;
  to: number;
}

interface LineProps {
  text: string;
  number: number;
  marked: boolean;
  figure?: string;
  id?: string;
}

function withFigure(text: string, figure: string | undefined): ReactNode {
  const pieces = text.split(/(\d[\d,.]*\d|\d)/);
  if (!figure || !pieces.includes(figure)) return text;
  return pieces.map((piece, index) =>
    piece === figure ? (
      <mark key={index} className="bg-accent text-on-accent rounded-sm px-0.5">
        {piece}
      </mark>
    ) : (
      piece
    ),
  );
}

const Line = memo(function Line({ text, number, marked, figure, id }: LineProps): ReactNode {
  const isHeading = /^#+ |^\*\*.*\*\*\s*$/.test(text);
  const cells = text.replace(/^#+ |\*\*/g, '').split('\t');
  return (
    <div
      id={id}
      data-line={number}
      data-marked={marked || undefined}
      className="data-marked:bg-accent-soft flex scroll-mt-24 gap-3 px-2"
    >
      <span aria-hidden className="text-muted w-7 shrink-0 text-right text-[0.6875rem] tabular-nums select-none">
        {text.trim() && number}
      </span>
      <div
        className={clsx(
          'flex min-h-2 min-w-0 flex-1 gap-2',
          isHeading && 'font-semibold',
          cells.length > 1 && 'border-b',
          cells.length > 4 && 'min-w-md py-0.5 text-[0.9em] leading-snug',
        )}
      >
        {cells.map((cell, index) => (
          <span
            key={index}
            className={clsx(
              'wrap-anywhere',
              index === 0 && cells.length < 6 ? 'basis-5/12 only:grow' : 'flex-1',
              /^[\d,. ]+$/.test(cell) && 'min-w-fit whitespace-nowrap',
            )}
          >
            {withFigure(cell, figure)}
          </span>
        ))}
      </div>
    </div>
  );
});

interface SourceTextProps {
  lines: string[];
  marked: Lines[];
  /** A figure to point at within the marked lines, as the text prints it. */
  figure?: string;
  /** Only these lines. */
  shown?: Lines;
  /** The first marked line is the target of `#passage`. */
  anchored?: boolean;
}

/** A decision's text with its line numbers. */
export function SourceText({ lines, marked, figure, shown, anchored }: SourceTextProps): ReactNode {
  const first = Math.max(1, shown?.from ?? 1);
  return (
    <div lang="sk" className="leading-[1.7] tabular-nums">
      {lines.slice(first - 1, shown?.to).map((text, index) => {
        const number = first + index;
        const isMarked = marked.some(({ from, to }) => from <= number && number <= to);
        const id = anchored && number === marked[0]?.from ? 'passage' : undefined;
        return (
          <Line
            key={number}
            text={text}
            number={number}
            marked={isMarked}
            figure={isMarked ? figure : undefined}
            id={id}
          />
        );
      })}
    </div>
  );
}
