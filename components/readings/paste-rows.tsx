import { ClipboardPaste } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextareaField } from '@/components/ui/inputs';

/** A year of rows would freeze the text box, so a long paste is read at once. */
const LONGEST_SHOWN = 20_000;

export function PasteRows({ onRows, beside }: { onRows: (text: string) => void; beside: ReactNode }): ReactNode {
  const t = useTranslations('readings.upload');
  const [open, setOpen] = useState(false);
  const [text, setText] = useState('');
  const read = (rows: string): void => {
    setOpen(false);
    onRows(rows);
  };
  return (
    <>
      <div className="-mx-2.5 flex flex-wrap gap-x-1">
        <Button variant="ghost" size="sm" icon={<ClipboardPaste />} aria-expanded={open} onClick={() => setOpen(!open)}>
          {t('paste')}
        </Button>
        {beside}
      </div>
      {open && (
        <div className="space-y-2">
          <TextareaField
            autoFocus
            label={t('pasteLabel')}
            hint={t('pasteHint')}
            rows={6}
            wrap="off"
            spellCheck={false}
            value={text}
            onChange={setText}
            onPaste={(event) => {
              const pasted = event.clipboardData.getData('text/plain');
              if (pasted.length <= LONGEST_SHOWN) return;
              event.preventDefault();
              const { value, selectionStart, selectionEnd } = event.currentTarget;
              read(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
            }}
          />
          <Button variant="primary" size="sm" disabled={!text.trim()} onClick={() => read(text)}>
            {t('readRows')}
          </Button>
        </div>
      )}
    </>
  );
}
