import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Form from 'next/form';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { SelectField, TextField } from '@/components/ui/inputs';
import type { RunSort } from '@/lib/server/billing/load-run';

const ORDERS = {
  point: ['point', false],
  customer: ['customer', false],
  mostKwh: ['kwh', true],
  leastKwh: ['kwh', false],
  rise: ['change', true],
  fall: ['change', false],
  mostGross: ['gross', true],
  leastGross: ['gross', false],
} satisfies Record<string, [RunSort, boolean]>;
const NAMES = Object.keys(ORDERS) as (keyof typeof ORDERS)[];

/** `order` comes from the address. */
export function sortOf(order: string | undefined): { sort: RunSort; descending: boolean } {
  const [sort, descending] = ORDERS[NAMES.find((name) => name === order) ?? 'point'];
  return { sort, descending };
}

export function RunSearch({ show, q, order }: { show: string; q?: string; order?: string }): ReactNode {
  const t = useTranslations('points.meters.run');
  return (
    <Form
      key={`${q} ${order}`}
      action=""
      scroll={false}
      role="search"
      className="flex flex-wrap gap-2 px-(--edge) pb-3 print:hidden"
    >
      <input type="hidden" name="show" value={show} />
      <TextField
        hideLabel
        type="search"
        name="q"
        defaultValue={q}
        label={t('search')}
        placeholder={t('search')}
        className="flex-1 basis-56"
      />
      <SelectField
        hideLabel
        name="order"
        defaultValue={order}
        label={t('order')}
        options={NAMES.map((value) => ({ value, label: t(`orders.${value}`) }))}
        className="basis-44 max-sm:grow"
      />
      <Button type="submit" icon={<Search />}>
        {t('show')}
      </Button>
    </Form>
  );
}
