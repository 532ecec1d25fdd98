import { DraftEditor } from '@/components/decisions/editor/draft/draft-editor';
import { PublishedView } from '@/components/decisions/editor/timeline/published-view';
import { titled } from '@/components/shell/titled';
import { worded } from '@/lib/i18n/say';
import { openVersion } from '@/lib/server/decisions/open-version';
import { privatePage } from '@/lib/server/platform/http/private';
import { today } from '@/lib/server/platform/today';
import { DECISION_SHAPE } from '@/lib/tariff/draft-schema';

export const generateMetadata = titled('decisions.editor.title');

export default privatePage('staff', async ({ actor, params, query, locale }) => {
  const opened = worded(locale, await openVersion(actor, params.id));
  return opened.kind === 'published' ? (
    <PublishedView opened={opened} shape={DECISION_SHAPE} today={today()} />
  ) : (
    // The editor keeps its own state, which starts anew only when the draft moves to or from approval.
    <DraftEditor
      key={`${opened.id} ${opened.submittedBy}`}
      opened={opened}
      shape={DECISION_SHAPE}
      ready={query.step === 'publish'}
    />
  );
});
