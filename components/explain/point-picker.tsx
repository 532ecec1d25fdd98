import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { findPointsAction } from '@/app/support/actions';
import { Problems } from '@/components/ui/form';
import { TextField } from '@/components/ui/inputs';
import { useActionQuery } from '@/components/ui/use-action';
import { useDebounced } from '@/components/ui/use-debounced';

const MOST = 6;

/** An agent's way to one of the operator's points, of which there are too many for a list. */
export function PointPicker({ onChoose }: { onChoose: (id: string) => void }): ReactNode {
  const t = useTranslations('support.check');
  const [typed, setTyped] = useState('');
  const q = useDebounced(typed.trim(), 300);
  const { data, problems } = useActionQuery('findPoints', findPointsAction, q ? { q } : undefined);
  return (
    <div className="space-y-2">
      <TextField
        type="search"
        optional
        label={t('point')}
        placeholder={t('findPoint')}
        hint={data?.rows.length === 0 ? t('noPoint') : undefined}
        maxLength={200}
        value={typed}
        onChange={setTyped}
      />
      <Problems problems={problems} />
      <ul>
        {data?.rows.slice(0, MOST).map(({ id, name, code, details }) => (
          <li key={id}>
            <button
              type="button"
              onClick={() => onChoose(id)}
              className="hover:bg-sunken w-full rounded-lg px-2 py-1.5 text-left text-sm"
            >
              <span className="block font-medium">{name}</span>
              <span className="text-muted text-xs">{[code, details[0]].filter(Boolean).join(' · ')}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
