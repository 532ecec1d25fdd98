import { PlaceReadings } from '@/components/operator/meters/place-readings';
import { PointHeader } from '@/components/operator/point-header';
import { titled } from '@/components/shell/titled';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadPoint } from '@/lib/server/operator/points';
import { db } from '@/lib/server/platform/db';
import { listPlaceReadings } from '@/lib/server/points/list-readings';
import { loadPlace } from '@/lib/server/points/load-place';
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
        place={await loadPlace(db, placeId)}
        uploads={(await listPlaceReadings(placeId)).uploads}
        editing={editing}
      />
    </>
  );
});
