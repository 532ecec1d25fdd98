import { PointPage } from '@/components/account/point-page';
import { ReadingsSideBySide } from '@/components/account/readings-side-by-side';
import { SendReading } from '@/components/account/send-reading';
import { ReadingsManager } from '@/components/points/readings-manager';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';
import { listReadings } from '@/lib/server/points/list-readings';
import { compareSides } from '@/lib/server/account/compare-sides';
import { loadPoint } from '@/lib/server/account/load-point';
import { listSentReadings } from '@/lib/server/account/send-reading';
import { today } from '@/lib/server/platform/today';
import { addReadingAction, removeReadingAction, undoUploadAction } from '../../actions';

export const generateMetadata = titled('account.point.tab.readings');

export default privatePage('customer', async ({ actor, params }) => {
  const point = await loadPoint(actor, params.id);
  const { id, eic, network } = point;
  const sent = network && (await listSentReadings(actor, network.id));
  const isRead = sent?.latest ?? network?.contracts.at(-1)?.point.metering === 'C';
  const lastDay = network?.endedOn && network.endedOn < today() ? network.endedOn : today();
  const editing = {
    ...{ id, eic, today: today(), uploadUrl: `/api/account/points/${id}/uploads` },
    resultHref: `/account/points/${id}${network ? '?source=own' : ''}`,
    ...{ undoUpload: undoUploadAction, addReading: addReadingAction, removeReading: removeReadingAction },
  };
  return (
    <PointPage point={point}>
      {sent && isRead && <SendReading {...sent} id={id} today={lastDay} />}
      {network && <ReadingsSideBySide rows={await compareSides(id, network.id)} />}
      <ReadingsManager {...await listReadings(id)} editing={editing} />
    </PointPage>
  );
});
