import { PointHeader } from '@/components/operator/point-header';
import { ReadingsManager } from '@/components/points/readings-manager';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadPoint } from '@/lib/server/operator/points';
import { listReadings } from '@/lib/server/points/list-readings';
import { today } from '@/lib/server/platform/today';
import { addReadingAction, removeReadingAction, undoUploadAction } from '../../actions';

export const generateMetadata = titled('auth.nav.readings');

export default privatePage('staff', async ({ actor, params: { id } }) => {
  const point = await loadPoint(actor, id);
  const editing = {
    id,
    eic: point.eic,
    today: today(),
    uploadUrl: `/api/network/points/${id}/readings`,
    resultHref: `/operator/points/${id}/analytics`,
    undoUpload: undoUploadAction,
    addReading: addReadingAction,
    removeReading: removeReadingAction,
  };
  return (
    <>
      <PointHeader point={point} />
      <ReadingsManager {...await listReadings(id)} editing={editing} />
    </>
  );
});
