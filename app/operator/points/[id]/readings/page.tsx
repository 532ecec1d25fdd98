import { PlaceReadings } from '@/components/operator/meters/place-readings';
import { PointHeader } from '@/components/operator/point-header';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadPlaceOf, loadPoint } from '@/lib/server/operator/points';
import { listPlaceReadings } from '@/lib/server/points/list-readings';
import { today } from '@/lib/server/platform/today';
import { addReadingAction, removeReadingAction, undoUploadAction } from '../../actions';

export const generateMetadata = titled('auth.nav.readings');

export default privatePage('staff', async ({ actor, params: { id } }) => {
  const point = await loadPoint(actor, id);
  const placeId = point.placeId ?? id;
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
      <PlaceReadings
        place={await loadPlaceOf(point)}
        uploads={(await listPlaceReadings(placeId)).uploads}
        editing={editing}
      />
    </>
  );
});
