import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { publicRoute } from '@/lib/server/platform/http/public';

const missing = publicRoute<{ unknown?: string[] }>(async () => refuse(msg('server.noSuchRoute'), undefined, 404));

export { missing as DELETE, missing as GET, missing as OPTIONS, missing as PATCH, missing as POST, missing as PUT };
