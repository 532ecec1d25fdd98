import clsx from 'clsx';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';

interface SideScrollProps {
  label: string;
  /** When it grows, the end comes into view. */
  added: number;
  className?: string;
  children: ReactNode;
}

/**
 * Scrolls its table sideways, and says so, only while that does not fit. A scrolling box would keep the table's head
 * from staying at the top of the screen.
 */
export function SideScroll({ label, added, className, children }: SideScrollProps): ReactNode {
  const t = useTranslations('compare.table.scroll');
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    const [frame, table] = [box.current, box.current?.firstElementChild];
    if (!frame || !table) return;
    const observer = new ResizeObserver(() => setOverflows(table.clientWidth > frame.clientWidth + 1));
    for (const element of [frame, table]) observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const seen = useRef(added);
  useEffect(() => {
    if (overflows && added > seen.current) box.current?.scrollTo({ left: box.current.scrollWidth });
    if (overflows || added < seen.current) seen.current = added;
  }, [added, overflows]);

  const move = (direction: number): void =>
    box.current?.scrollBy({ left: (direction * box.current.clientWidth) / 2, behavior: 'smooth' });
  return (
    <div className={className}>
      {overflows && (
        <div className="text-muted -mt-2 flex items-center justify-end pr-2 pl-(--edge) text-xs sm:pr-4 print:hidden">
          <span className="mr-1">{t('hint')}</span>
          <IconButton label={t('back')} icon={<ChevronLeft />} onClick={() => move(-1)} />
          <IconButton label={t('on')} icon={<ChevronRight />} onClick={() => move(1)} />
        </div>
      )}
      <div
        ref={box}
        role="group"
        aria-label={label}
        tabIndex={overflows ? 0 : -1}
        className={clsx(
          'relative isolate -outline-offset-2 sm:scroll-pl-48 print:overflow-visible',
          overflows ? 'overflow-x-auto' : 'overflow-x-clip',
        )}
      >
        {children}
      </div>
    </div>
  );
}
