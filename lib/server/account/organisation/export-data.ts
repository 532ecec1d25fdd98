import { strToU8, Zip, ZipDeflate } from 'fflate';
import { withoutAccents } from '@/lib/core/text';
import { toCsv } from '@/lib/export/spreadsheet';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { worded } from '@/lib/i18n/say';
import { profileRows } from '@/lib/points/profile-rows';
import { visible } from '../../platform/access';
import { audit } from '../../platform/audit';
import { toAuditLines } from '../../platform/audit-log';
import type { Actor } from '../../platform/identity/actor';
import { limitHourly } from '../../auth/attempt';
import { db } from '../../platform/db';
import { loadContracts } from '../../points/contracts';
import { loadReadings } from '../../points/load-readings';
import { loadDetails } from './details';
import { listTeam } from './team';

type Member = Actor<'customer'>;
type Entries = AsyncGenerator<[path: string, text: string]>;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A user's text as part of a path in the archive. */
const plain = (text: string): string =>
  withoutAccents(text)
    .replace(/[^\w-]+/g, '-')
    .slice(0, 60);

async function* pointFiles(folder: string, pointId: string, locale: Locale): Entries {
  const { profile, ...readings } = await loadReadings(db, pointId);
  yield [`${folder}/history.json`, json({ contracts: await loadContracts(db, pointId), ...readings })];
  if (profile) yield [`${folder}/quarter-hours.csv`, toCsv(profileRows(profile), locale)];
}

async function* files(actor: Member, locale: Locale): Entries {
  yield ['organisation.json', json({ ...(await loadDetails(actor)), ...(await listTeam(actor)) })];
  yield ['comparisons.json', json(await db.savedComparison.findMany({ where: visible.comparisons(actor) }))];
  yield ['claims.json', json(await db.claim.findMany({ where: visible.claims(actor) }))];
  yield ['sent-readings.json', json(await db.sentReading.findMany({ where: visible.sentReadings(actor) }))];
  const select = { email: true, planWatch: true, planNotices: true } as const;
  yield ['reminders.json', json(await db.user.findMany({ where: visible.colleagues(actor), select }))];
  yield ['requests.json', json(await db.changeRequest.findMany({ where: visible.changeRequests(actor) }))];
  const messages = { where: { kind: { not: 'note' } }, select: { kind: true, text: true, createdAt: true } } as const;
  const cases = await db.supportCase.findMany({
    where: visible.cases(actor),
    select: {
      subject: true,
      status: true,
      billId: true,
      line: true,
      createdAt: true,
      messages: { ...messages, orderBy: { createdAt: 'asc' } },
    },
  });
  yield ['questions.json', json(cases)];
  const entries = await db.auditEntry.findMany({ where: visible.auditEntries(actor), orderBy: { at: 'asc' } });
  yield ['activity.json', json(await toAuditLines(actor, entries, locale))];

  const points = await db.privatePoint.findMany({
    where: visible.privatePoints(actor),
    include: { operator: { select: { name: true, ico: true } }, point: { select: { uploads: true } } },
    orderBy: { createdAt: 'asc' },
  });
  for (const [index, { point, ...fields }] of points.entries()) {
    const folder = `points/${index + 1}-${plain(fields.name)}`;
    yield [`${folder}/point.json`, json({ ...fields, ...point })];
    yield* pointFiles(`${folder}/own`, fields.id, locale);
    if (!fields.networkPointId) continue;
    yield* pointFiles(`${folder}/operator`, fields.networkPointId, locale);
    for (const bill of await db.bill.findMany({ where: { pointId: fields.networkPointId, ...visible.bills(actor) } }))
      yield [`${folder}/bills/${plain(bill.number)}.json`, json(worded(locale, { ...bill }))];
  }
}

/** Makes each file only when the reader wants more, so the archive is never in memory as a whole. */
function zipped(entries: Entries): ReadableStream<Uint8Array> {
  let zip: Zip;
  return new ReadableStream({
    start(stream) {
      zip = new Zip((error, chunk, last) => {
        if (error) return stream.error(error);
        stream.enqueue(chunk);
        if (last) stream.close();
      });
    },
    async pull() {
      const { done, value } = await entries.next();
      if (done) return zip.end();
      const file = new ZipDeflate(value[0], { level: 3 });
      zip.add(file);
      file.push(strToU8(value[1]), true);
    },
  });
}

/** Everything that the organisation entered or may see, as a zip archive. */
export async function exportData(actor: Member, locale: Locale): Promise<ReadableStream<Uint8Array>> {
  await limitHourly(`export ${actor.organisationId}`);
  await audit(db, actor, msg('server.audit.exported'), ['organisation', actor.organisationId]);
  return zipped(files(actor, locale));
}
