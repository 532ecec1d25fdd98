import { useLocale } from 'next-intl';
import { formats, type Formats } from '@/lib/i18n/format';

export function useFormats(): Formats {
  return formats(useLocale());
}
